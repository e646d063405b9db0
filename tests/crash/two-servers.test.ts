import { join } from "node:path";
import pg from "pg";
import { expect, test } from "vitest";
import { inTransaction } from "../../lib/store/database/client";
import { LOCKS } from "../../lib/store/database/locks";
import { afterFile } from "../support/cleanup";
import { runCli } from "../support/cli";
import { emptyDatabase, freshDatabase } from "../support/database";
import { makeRepository, tempFolder } from "../support/repository";
import { startServer } from "../support/server";
import { edition, editionsIn, idsOf, notesOf, publish, read, send } from "./editions";

test("two servers share an outside database, and ingest one at a time", async () => {
  const env = { DATABASE_URL: await emptyDatabase() };
  const path = makeRepository({ "pot.svx": edition(0) });
  const [one, two] = await Promise.all([startServer({ path, env }), startServer({ path, env })]);
  const shown = async (url: string) => editionsIn((await read(`${url}/qms.html?status=all`)).text);
  const ids = await idsOf(one.url);
  expect(await idsOf(two.url)).toEqual(ids);
  expect((await read(`${one.url}/qms.html?cave=pot`)).text.slice(0, 400)).toContain("Pot of edition 0");

  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  afterFile(() => client.end());
  await client.query("SELECT pg_advisory_lock($1)", [LOCKS.ingest]);
  publish(path, 1);
  const waiting = `SELECT FROM pg_locks JOIN pg_database ON oid = database
    WHERE datname = current_database() AND objid = ${LOCKS.ingest} AND NOT granted`;
  await expect.poll(async () => (await client.query(waiting)).rowCount).toBe(2);
  expect((await send(one.url, ids[0]!, "while both wait")).status).toBe(201);
  expect(await notesOf(two.url, ids[0]!)).toEqual(["while both wait"]);
  expect(await shown(two.url)).toEqual([0]);
  await client.query("SELECT pg_advisory_unlock_all()");
  await expect.poll(() => shown(two.url)).toEqual([1]);

  // Ticks on both, while both ingest and a restore runs.
  const backup = join(tempFolder(), "backup.json");
  await runCli(["backup", backup], { env });
  let restored: number | null | undefined;
  void runCli(["restore", backup], { env }).then(({ status }) => (restored = status));
  let round = 1;
  while (restored === undefined || round < 10) {
    publish(path, ++round);
    const ticks = ids.slice(0, 10).map((id, at) => send((at % 2 ? one : two).url, id, `round ${round}`));
    expect((await Promise.all(ticks)).map(({ status }) => status)).toEqual(Array(10).fill(201));
  }
  expect(restored).toBe(0);
  await expect.poll(() => shown(one.url)).toEqual([round]);

  await one.stop("SIGKILL");
  publish(path, ++round);
  await expect.poll(() => shown(two.url)).toEqual([round]);
  expect(await two.ingested()).toBe("idle");

  await client.query("INSERT INTO qmtrack_migration (version) VALUES (999)");
  const newer = { status: 2, stderr: expect.stringContaining("written by a newer release") };
  expect(await two.ended).toMatchObject(newer);
  expect(await runCli(["serve", path, "--port", "0"], { env })).toMatchObject(newer);
});

test("the loser of a deadlock is run again", async () => {
  const { db } = await freshDatabase();
  let locked = 0;
  const lock = (first: number, second: number) =>
    inTransaction(db, async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(${first})`;
      locked++;
      await expect.poll(() => locked).toBeGreaterThan(1);
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(${second})`;
    });
  await Promise.all([lock(1, 2), lock(2, 1)]);
  expect(locked).toBe(3);
});
