import { mkdirSync, rmSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type pg from "pg";
import { TestRunner } from "vitest";
import { LOCKS } from "../../lib/store/database/locks";
import { afterUse, afterWorker } from "./cleanup";
import { migratedDatabase, withClient } from "./database";
import { childrenOf, killHard } from "./processes";
import { makeRepository, writeFiles } from "./repository";
import { startServer } from "./server";
import { hasTool } from "./tools";

type Files = Parameters<typeof writeFiles>[1];
type Settings = Record<string, string>;
type Site = Awaited<ReturnType<typeof startSite>>;

/** Each loan after the first ends a worker, and `serve` gives up on one that ends ten times in a minute. */
const MOST_LOANS = hasTool("ps") ? 10 : 1;

/** Each holds a few hundred megabytes. */
const MOST_IDLE = 3;

/** The sites that no test is using, the longest unused first. */
const idle: Site[] = [];

/** The SQL that puts every table back as it is now. */
async function sqlToRestore(client: pg.Client) {
  const { rows: tables } = await client.query(
    "SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = current_schema()",
  );
  // As a replica, PostgreSQL runs no triggers, such as those that keep events from being deleted.
  const statements = ["SET LOCAL session_replication_role = replica"];
  for (const { name } of tables) {
    const { json } = (await client.query(`SELECT json_agg(t)::text AS json FROM ${name} t`)).rows[0];
    statements.push(`DELETE FROM ${name}`);
    if (json)
      statements.push(
        `INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, ${client.escapeLiteral(json)})`,
      );
  }
  return statements.join(";");
}

async function startSite(files: Files, settings: Settings) {
  const path = makeRepository(files);
  const env = { DATABASE_URL: await migratedDatabase(), ...settings };
  const restoring = await withClient(env.DATABASE_URL, sqlToRestore);
  const server = await startServer({ path, env, waitForIngest: false }, afterWorker);
  return { server, path, env, settings, restoring, loans: 0 };
}

/** Leaves of a site only its web server: the folder, the tables and the ingest worker are all new. */
async function renew({ server, path, env, restoring }: Site, files: Files) {
  await withClient(env.DATABASE_URL, async (client) => {
    await client.query("BEGIN");
    // The old worker finishes what it is doing, and the one that `serve` starts in its place waits for the commit.
    for (const lock of [LOCKS.geometry, LOCKS.ingest, LOCKS.places])
      await client.query("SELECT pg_advisory_xact_lock($1)", [lock]);
    killHard(childrenOf(server.child.pid!));
    rmSync(path, { recursive: true, force: true });
    mkdirSync(path);
    writeFiles(path, files);
    await client.query(restoring);
    await client.query('UPDATE "Geometry" SET "awaited" = true');
    await client.query("COMMIT");
  });
}

/**
 * A real `qmtrack serve` after its first ingest of these files, with nothing else in its database. It is the caller's
 * until the test ends, or outside a test the file, and then goes to the next that asks for the same settings.
 * A test that stops its server or reads its log needs `startServer`.
 */
export async function serveFiles(files: Files, settings: Settings = {}) {
  const test = TestRunner.getCurrentTest();
  const place = idle.findLastIndex((site) => isDeepStrictEqual(site.settings, settings));
  const [used] = place < 0 ? [] : idle.splice(place, 1);
  if (used) await renew(used, files);
  const site = used ?? (await startSite(files, settings));
  const { server, path, env } = site;
  await server.ingested();
  site.loans++;
  afterUse(async () => {
    // A test that failed may have left it in any state.
    if (test?.result?.state === "fail" || site.loans === MOST_LOANS) return server.stop();
    if (idle.push(site) > MOST_IDLE) await idle.shift()?.server.stop();
  });
  return { url: server.url, data: server.data, ingested: server.ingested, path, env };
}
