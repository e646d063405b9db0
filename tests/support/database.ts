import { join } from "node:path";
import pg from "pg";
import { inject } from "vitest";
import { connect } from "../../lib/store/database/client";
import { migrate } from "../../lib/store/database/migrate";
import { type Hold, holdPostgres } from "../../lib/store/postgres/embedded";
import { createScratchDatabase } from "../../lib/store/postgres/scratch-database";
import { packageFile } from "../../lib/base/package-files";
import { afterFile } from "./cleanup";

// Never released, so that the server outlives this test file. The global set-up stops it.
let shared: Promise<Hold> | undefined;

/** Tests make a database each, and none of these needs to survive a power cut. */
async function startShared() {
  const hold = await holdPostgres(join(inject("runFolder"), "shared-database"));
  const client = new pg.Client(hold.url);
  await client.connect();
  await client.query("ALTER SYSTEM SET fsync = off");
  await client.query("SELECT pg_reload_conf()");
  await client.end();
  return hold;
}

/** The URL of a new database with no tables, on the PostgreSQL that the whole run shares. */
export async function emptyDatabase() {
  const server = await (shared ??= startShared());
  return createScratchDatabase(server.url);
}

/** A new, migrated database. It is disconnected when the test file ends. */
export async function freshDatabase() {
  const url = await emptyDatabase();
  await migrate(url, packageFile("prisma/migrations"));
  const db = connect(url);
  afterFile(() => db.$disconnect());
  return { db, url };
}
