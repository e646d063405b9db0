import type { Db } from "../../store/database/client";
import { findDatabase } from "./find-database";
import { catchStopSignals } from "./stop-signals";
import { type DatabaseChoice, dataFolderOf, openMigrated, reachPostgres } from "./open-database";

/** Runs a command's work on the migrated database, whether or not `serve` is using it too. */
export async function withDatabase<T>(
  asked: DatabaseChoice,
  work: (db: Db, choice: DatabaseChoice) => Promise<T>,
): Promise<T> {
  const signals = catchStopSignals();
  let interrupted: number | undefined;
  const interruption = signals.received.then((status) => {
    interrupted = status;
    throw new Error("Interrupted");
  });
  interruption.catch(() => undefined);
  try {
    const choice = await findDatabase(asked);
    const { url, hold } = await reachPostgres(choice);
    try {
      const done = openMigrated(url, dataFolderOf(choice)).then((db) =>
        work(db, choice).finally(() => db.$disconnect()),
      );
      return await Promise.race([interruption, done]);
    } finally {
      await hold?.release();
    }
  } finally {
    // Exiting abandons the work, and PostgreSQL rolls back what it had not committed.
    if (interrupted) process.exit(interrupted);
    signals.restore();
  }
}
