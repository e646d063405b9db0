import { spawn } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { holdPostgres } from "../../../lib/store/postgres/embedded";
import { emptyDatabase } from "../../support/database";
import { familyOf, killHard, postgresPid, postgresPidFile, stillRunning } from "../../support/processes";
import { makeRepository, tempFolder } from "../../support/repository";

async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(sql).finally(() => client.end());
}

test("the server is PostgreSQL 17 in UTF8, durable, and on loopback alone", async () => {
  // Not the tests' shared server, which has fsync turned off.
  const hold = await holdPostgres(tempFolder());
  onTestFinished(() => hold.release());
  const { rows } = await query(hold.url, "SELECT name, setting FROM pg_settings");
  expect(Object.fromEntries(rows.map(({ name, setting }) => [name, setting]))).toMatchObject({
    server_version: expect.stringMatching(/^17\./),
    server_encoding: "UTF8",
    fsync: "on",
    synchronous_commit: "on",
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
  });
});

test("a wrong secret is refused", async () => {
  const url = new URL(await emptyDatabase());
  url.password = "guess";
  await expect(query(url.href, "SELECT 1")).rejects.toThrow("password authentication failed");
});

test("a data folder that is a file is named in the error", async () => {
  const file = join(makeRepository({ notes: "" }), "notes");
  await expect(holdPostgres(file)).rejects.toThrow(`Cannot use the data folder ${file}`);
});

describe("in a data folder below a private one", () => {
  const parent = tempFolder();
  const data = join(parent, "Höhle 'data'");
  const kept = async (url: string) => (await query(url, "SELECT name FROM kept")).rows;

  beforeAll(async () => {
    const [first, second] = await Promise.all([holdPostgres(data), holdPostgres(data)]);
    await query(first.url, "CREATE TABLE kept AS SELECT 'tick' AS name");
    await Promise.all([first.release(), second.release()]);
  });

  test("nothing is opened to other users", () => {
    for (const path of [parent, data, join(data, "postgres"), join(data, "postgres.secret")])
      expect(statSync(path).mode & 0o077, path).toBe(0);
  });

  test("the server runs until the last holder lets go", async () => {
    expect(existsSync(postgresPidFile(data))).toBe(false);
    const first = await holdPostgres(data);
    const second = await holdPostgres(data);
    const processes = familyOf(postgresPid(data));
    await first.release();
    expect(await kept(second.url)).toEqual([{ name: "tick" }]);
    await second.release();
    expect(stillRunning(processes)).toEqual([]);
  });

  test.each([
    ["as it was left", (text: string) => text],
    ["empty", () => ""],
    [
      "naming a pid that another program now has",
      (text: string, pid: number) => text.replace(/^\d+/, `${pid}`),
    ],
  ])("it starts after kill -9 with the pid file %s", async (_name, rewrite) => {
    const { uid } = statSync(join(data, "postgres"));
    const bystander = spawn("sleep", ["300"], { uid, cwd: "/" });
    onTestFinished(() => void bystander.kill());
    const killed = await holdPostgres(data);
    killHard(familyOf(postgresPid(data)));
    await killed.lost;
    writeFileSync(
      postgresPidFile(data),
      rewrite(readFileSync(postgresPidFile(data), "utf8"), bystander.pid!),
    );

    const hold = await holdPostgres(data);
    expect(await kept(hold.url)).toEqual([{ name: "tick" }]);
    await hold.release();
    expect(stillRunning([bystander.pid!])).toHaveLength(1);
  });
});
