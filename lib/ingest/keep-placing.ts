import type { Db } from "../database/client";
import { markGeometryAwaited } from "../database/ingest-status";
import { threadPlacer } from "../geometry/thread-placer";
import { messageOf } from "../problems/user-error";
import type { Reading } from "../qm/model";
import { packageFile } from "../server/package-files";
import { ingestGeometry } from "./geometry";
import { placeNewQms } from "./places";
import { Scheduler } from "./scheduler";

/**
 * Gives a function to call after each ingest, which returns at once. The surveys are processed behind it, one run
 * at a time; of the readings that arrive during a run, only the last is processed.
 */
export function keepPlacing(db: Db, log: (message: string) => void): (reading: Reading) => void {
  const stopping = new AbortController();
  // cavern would outlive the worker.
  process.once("exit", () => stopping.abort());
  const report = (error: unknown): void => log(`positions stay as they were: ${messageOf(error)}`);
  const placer = threadPlacer(packageFile("dist", "placer.mjs"));
  let latest: Reading | undefined;

  const placing = new Scheduler(() => placeNewQms(db, placer).catch(report));
  const processing = new Scheduler(async () => {
    const reading = latest;
    latest = undefined;
    if (!reading) return;
    await ingestGeometry(db, reading, { signal: stopping.signal, placer }).catch(report);
    await markGeometryAwaited(db, false).catch(report);
  });
  return (reading) => {
    latest = reading;
    void placing.run();
    void processing.run();
  };
}
