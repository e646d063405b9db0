import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { lock } from "proper-lockfile";
import { inject } from "vitest";
import { connect } from "../../lib/store/database/client";
import { migrate } from "../../lib/store/database/migrate";
import { holdPostgres } from "../../lib/store/postgres/embedded";
import { createScratchDatabase } from "../../lib/store/postgres/scratch-database";
import { packageFile } from "../../lib/base/package-files";
import { afterFile } from "./cleanup";

const SETTINGS = {
  // No test's database needs to survive a power cut.
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  // It would keep visiting the databases that are left behind.
  autovacuum: "off",
  // Every worker's tests and idle sites keep pools open.
  max_connections: 100 * availableParallelism(),
};
const TEMPLATE = "migrated";

let shared: Promise<string> | undefined;
let template: Promise<void> | undefined;

const sharedServer = () => (shared ??= startShared());
const nameIn = (url: string) => new URL(url).pathname.slice(1);

/** Runs `work` on a connection of its own. */
export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** Some settings count only from the next start, so this stops the server again. */
async function createCluster(folder: string) {
  const hold = await holdPostgres(folder);
  await withClient(hold.url, async (client) => {
    for (const [name, value] of Object.entries(SETTINGS))
      await client.query(`ALTER SYSTEM SET ${name} = ${value}`);
    await client.query("SELECT pg_reload_conf()");
  });
  await hold.release();
}

/** The hold is never released, so that the server outlives this worker. The global set-up stops it. */
async function startShared() {
  const folder = join(inject("runFolder"), "shared-database");
  const retries = { forever: true, factor: 1, minTimeout: 100 };
  const unlock = await lock(folder, { realpath: false, stale: 120_000, retries });
  try {
    if (!existsSync(folder)) await createCluster(folder);
    return (await holdPostgres(folder)).url;
  } finally {
    await unlock();
  }
}

/** The first worker to get here migrates a database for all to copy. It gets its name only when it is whole. */
function ensureTemplate(serverUrl: string) {
  return withClient(serverUrl, async (client) => {
    await client.query("SELECT pg_advisory_lock(hashtext($1))", [TEMPLATE]);
    if ((await client.query("SELECT FROM pg_database WHERE datname = $1", [TEMPLATE])).rowCount) return;
    const draft = await createScratchDatabase(serverUrl);
    await migrate(draft, packageFile("prisma/migrations"));
    await client.query(`ALTER DATABASE ${nameIn(draft)} RENAME TO ${TEMPLATE}`);
  });
}

/** The URL of a new database with no tables, on the PostgreSQL that the whole run shares. */
export async function emptyDatabase() {
  return createScratchDatabase(await sharedServer());
}

/** The URL of a new database that has every migration. */
export async function migratedDatabase() {
  const serverUrl = await sharedServer();
  await (template ??= ensureTemplate(serverUrl));
  const url = await createScratchDatabase(serverUrl, TEMPLATE);
  // Each site has a secret of its own.
  await withClient(url, (client) => client.query('UPDATE "Repository" SET "secret" = DEFAULT'));
  return url;
}

/** Hundreds of databases would fill gigabytes. One that something is still connected to goes with the run's folder. */
async function dropIfUnused(url: string) {
  await withClient(await sharedServer(), async (client) => {
    const users = await client.query("SELECT FROM pg_stat_activity WHERE datname = $1", [nameIn(url)]);
    if (users.rowCount === 0) await client.query(`DROP DATABASE ${nameIn(url)}`);
  });
}

/** A new, migrated database, until the test file ends. */
export async function freshDatabase() {
  const url = await migratedDatabase();
  const db = connect(url);
  afterFile(() => db.$disconnect().then(() => dropIfUnused(url)));
  return { db, url };
}
