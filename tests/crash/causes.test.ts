import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import pg from "pg";
import { expect, test } from "vitest";
import { afterFile } from "../support/cleanup";
import { runCli } from "../support/cli";
import { emptyDatabase } from "../support/database";
import { familyOf, stillRunning } from "../support/processes";
import { makeRepository, tempFolder } from "../support/repository";
import { startServer } from "../support/server";
import { edition, editionsIn, idsOf, notesOf, publish, read, send } from "./editions";

const repository = () => makeRepository({ "pot.svx": edition(0) });

async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(text).finally(() => client.end());
}

async function expectRefusal(args: string[], cause: string, env = {}) {
  const { status, stderr } = await runCli(args, { env });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
  return stderr;
}

async function ownPort() {
  const listener = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(listener, "listening");
  afterFile(() => listener.close());
  return (listener.address() as AddressInfo).port;
}

test("a taken port is refused before a database is made", async () => {
  const data = join(tempFolder(), "data");
  await expectRefusal(["serve", "--data", data, "--port", `${await ownPort()}`], "is already in use");
  expect(existsSync(data)).toBe(false);
});

test("a --data of another repository, or of another PostgreSQL, is refused", async () => {
  const [path, data] = [repository(), tempFolder()];
  await runCli(["ingest", path, "--data", data]);
  await expectRefusal(["serve", "--data", data, "--port", "0"], `belongs to another repository, ${path}`);
  expect((await runCli(["ingest", path, "--data", data])).stdout).toContain("0 added, 0 changed, 0 removed");
  writeFileSync(join(data, "postgres", "cluster", "PG_VERSION"), "12\n");
  await expectRefusal(["serve", path, "--data", data, "--port", "0"], "was made by PostgreSQL 12");
});

test("a DATABASE_URL that cannot serve is refused with the cause, and without its password", async () => {
  const admin = await emptyDatabase();
  const name = `club_${randomBytes(4).toString("hex")}`;
  await sql(admin, `CREATE ROLE ${name} LOGIN PASSWORD 'hush'`);
  await sql(admin, `CREATE DATABASE ${name} ENCODING LATIN1 LOCALE_PROVIDER libc TEMPLATE template0`);
  const { host, pathname } = new URL(admin);
  const refused = async (rest: string, cause: string) => {
    const env = { DATABASE_URL: `postgresql://${name}:hush${rest}` };
    expect(await expectRefusal(["serve", "--port", "0"], cause, env)).not.toContain("hush");
  };
  await refused(`@127.0.0.1:${await ownPort()}/club`, "Cannot reach the database named in DATABASE_URL");
  await refused(`/more@${host}/${name}`, "not a valid URL");
  await refused(`@${host}/${name}`, "has the encoding LATIN1");
  await refused(`@${host}${pathname}`, "may not create or change tables");
  await sql(admin, `GRANT CREATE ON SCHEMA public TO ${name}`);
  await refused(`@${host}${pathname}`, "needs the pg_trgm extension");
});

test("while the database is away or full, the API and the page say so, and afterwards they recover", async () => {
  const [path, database, other] = [repository(), await emptyDatabase(), await emptyDatabase()];
  const { url, stderr } = await startServer({ path, env: { DATABASE_URL: database } });
  const id = (await idsOf(url))[0]!;
  const name = new URL(database).pathname.slice(1);

  await sql(other, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await sql(other, `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`);
  const away = "the database is not answering";
  expect(await send(url, id, "lost")).toEqual({
    status: 503,
    body: { error: expect.stringContaining(away) },
  });
  expect((await read(`${url}/api/health`)).status).toBe(503);
  expect((await read(`${url}/qms`)).text).toContain(away);
  await sql(other, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);

  // The error that PostgreSQL gives when it cannot extend a table. The test below fills a real disk.
  await sql(
    database,
    `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
     CREATE TRIGGER no_room BEFORE INSERT ON "Qm" EXECUTE FUNCTION no_room()`,
  );
  const full = "the disk is full";
  expect(await send(url, id, "lost")).toEqual({
    status: 507,
    body: { error: expect.stringContaining(full) },
  });
  publish(path, 1);
  await expect.poll(async () => (await read(`${url}/qms`)).text).toContain(full);
  await expect.poll(stderr).toContain(full);
  await expectRefusal(["ingest", path], full, { DATABASE_URL: database });
  await sql(database, "DROP FUNCTION no_room CASCADE");

  expect((await send(url, id, "kept")).status).toBe(201);
  expect(await notesOf(url, id)).toEqual(["kept"]);
  await expect.poll(async () => editionsIn((await read(`${url}/qms.csv`)).text)).toEqual([1]);
});

test("a disk that is really full is named, and loses no tick", async ({ skip }) => {
  const [path, disk] = [repository(), tempFolder()];
  if (spawnSync("mount", ["-t", "tmpfs", "-o", "size=100m", "tmpfs", disk]).status !== 0) {
    // Without the right to mount, one file can still be on a device that is always full.
    if (!existsSync("/dev/full")) skip();
    symlinkSync("/dev/full", join(disk, "postgres.secret"));
    await expectRefusal(["serve", path, "--data", disk, "--port", "0"], "is full");
    return;
  }
  afterFile(() => execFileSync("umount", ["-l", disk]));
  const [data, ballast] = [join(disk, "data"), join(disk, "ballast")];
  const fill = () => expect(() => writeFileSync(ballast, Buffer.alloc(101 << 20))).toThrow("ENOSPC");
  const serve = ["serve", path, "--data", data, "--port", "0"];
  fill();
  await expectRefusal(serve, "is full");
  rmSync(ballast);

  const server = await startServer({ path, data });
  const id = (await idsOf(server.url))[0]!;
  const kept = ["before"];
  await send(server.url, id, "before");
  fill();
  for (;;) {
    const note = randomBytes(400).toString("hex");
    const { status, body } = await send(server.url, id, note, "note");
    if (status !== 201) {
      expect([status, body.error]).toEqual([507, expect.stringContaining("the disk is full")]);
      break;
    }
    kept.push(note);
  }
  const processes = familyOf(server.child.pid!);
  await server.stop();
  expect(stillRunning(processes)).toEqual([]);
  await expectRefusal(serve, "is full");
  rmSync(ballast);
  expect(await notesOf((await startServer({ path, data })).url, id)).toEqual(kept);
});
