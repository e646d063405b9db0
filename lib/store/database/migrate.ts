import path from "node:path";
import pg from "pg";
import Postgrator from "postgrator";
import { UserError } from "../../base/problems/user-error";
import { CONNECT_TIMEOUT_MS, type Tx } from "./client";
import { LOCKS } from "./locks";

/** Postgrator takes a glob, in which a folder's own brackets and stars must be escaped. */
function migrationPattern(folder: string): string {
  const portable = folder.split(path.sep).join("/");
  return `${portable.replace(/[*?()[\]{}]/g, "\\$&")}/*.sql`;
}

export function newerReleaseError(stored: number, known: number): UserError {
  return new UserError(
    `the database was written by a newer release of qmtrack (schema ${stored}; this release knows ${known}): upgrade qmtrack`,
  );
}

export async function schemaVersion(db: Tx): Promise<number> {
  const rows = await db.$queryRaw<
    { version: number }[]
  >`SELECT max(version)::int AS version FROM qmtrack_migration`;
  return rows[0]?.version ?? 0;
}

/** What the owner of an outside database has to mend. The codes are insufficient_privilege and read_only_sql_transaction. */
function explained(error: unknown): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  if (error.message.includes("pg_trgm")) {
    return new UserError(
      `the database needs the pg_trgm extension (${error.message}). Have its administrator install PostgreSQL's contrib modules and run: CREATE EXTENSION pg_trgm`,
    );
  }
  if (error.code !== "42501" && error.code !== "25006") return error;
  return new UserError(
    `the user in DATABASE_URL may not create or change tables (${error.message}). Make that user the owner of the database.`,
  );
}

/** Brings the schema up to date, in one transaction and one process at a time. `beforeUpgrade` may still read the old one. */
export async function migrate(
  url: string,
  migrationsFolder: string,
  beforeUpgrade?: () => Promise<unknown>,
): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The query that meets a lost connection fails with the same error.
  client.on("error", () => undefined);
  await client.connect();
  try {
    await client.query("BEGIN");
    await client.query("SELECT pg_advisory_xact_lock($1)", [LOCKS.migration]);
    const postgrator = new Postgrator({
      driver: "pg",
      migrationPattern: migrationPattern(migrationsFolder),
      schemaTable: "qmtrack_migration",
      newline: "LF",
      execQuery: (sql) => client.query(sql),
    });
    const stored = await postgrator.getDatabaseVersion();
    const known = await postgrator.getMaxVersion();
    if (known < 1) throw new UserError(`${migrationsFolder} holds no migrations: install qmtrack again`);
    if (stored > known) throw newerReleaseError(stored, known);
    if (stored > 0 && stored < known) await beforeUpgrade?.();
    await postgrator.migrate();
    await client.query("COMMIT");
  } catch (error) {
    throw explained(error);
  } finally {
    await client.end();
  }
}
