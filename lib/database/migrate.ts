import path from "node:path";
import pg from "pg";
import Postgrator from "postgrator";
import { UserError } from "../problems/user-error";
import { CONNECT_TIMEOUT_MS } from "./client";
import { LOCKS } from "./locks";

/** Postgrator takes a glob, in which a folder's own brackets and stars must be escaped. */
function migrationPattern(folder: string): string {
  const portable = folder.split(path.sep).join("/");
  return `${portable.replace(/[*?()[\]{}]/g, "\\$&")}/*.sql`;
}

/** Brings the schema up to date, in one transaction and one process at a time. `beforeUpgrade` may still read the old one. */
export async function migrate(
  url: string,
  migrationsFolder: string,
  beforeUpgrade?: () => Promise<unknown>,
): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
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
    if (stored > known) {
      throw new UserError(
        `the database was written by a newer release of qmtrack (schema ${stored}; this release knows ${known}): upgrade qmtrack`,
      );
    }
    if (stored > 0 && stored < known) await beforeUpgrade?.();
    await postgrator.migrate();
    await client.query("COMMIT");
  } finally {
    await client.end();
  }
}
