import { randomBytes } from "node:crypto";
import { join } from "node:path";
import pg from "pg";
import { inject } from "vitest";
import { connect } from "../../lib/database/client";
import { migrate } from "../../lib/database/migrate";
import { type Hold, holdPostgres } from "../../lib/postgres/embedded";
import { packageFile } from "../../lib/server/package-files";
import { afterFile } from "./cleanup";

// Never released, so that the server outlives this test file. The global set-up stops it.
let shared: Promise<Hold> | undefined;

/** The URL of a new database with no tables, on the PostgreSQL that the whole run shares. */
export async function emptyDatabase() {
  const server = await (shared ??= holdPostgres(join(inject("runFolder"), "shared-database")));
  const name = `test_${randomBytes(8).toString("hex")}`;
  const client = new pg.Client(server.url);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  const url = new URL(server.url);
  url.pathname = name;
  return url.href;
}

/** A new, migrated database. It is disconnected when the test file ends. */
export async function freshDatabase() {
  const url = await emptyDatabase();
  await migrate(url, packageFile("prisma/migrations"));
  const db = connect(url);
  afterFile(() => db.$disconnect());
  return { db, url };
}
