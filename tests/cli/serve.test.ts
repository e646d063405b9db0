import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { ensureBuilt } from "../support/build";
import { runCli } from "../support/cli";
import { emptyDatabase } from "../support/database";
import {
  childrenOf,
  familyOf,
  killHard,
  postgresPid,
  postgresPidFile,
  stillRunning,
} from "../support/processes";
import { makeRepository, tempFolder, writeFiles } from "../support/repository";
import { startServer } from "../support/server";

function survey(description: string) {
  return { "pot.svx": `*begin pot\n1 2 5.0 090 -10\n;QM1 A pot.2 - ${description}\n*end pot\n` };
}

async function descriptions(url: string) {
  const { qms } = await (await fetch(`${url}/api/qms`)).json();
  return qms.map((qm: { description: string }) => qm.description);
}

describe("on the embedded database", () => {
  const path = makeRepository(survey("draughting slot"));
  const data = tempFolder();

  test("ingest works alone, and leaves no server running", async () => {
    const result = await runCli(["ingest", path, "--data", data]);
    expect(result).toMatchObject({ status: 0, stdout: "1 QM, 1 open: 1 added, 0 changed, 0 removed\n" });
    expect(existsSync(postgresPidFile(data))).toBe(false);
  });

  test.each(["SIGINT", "SIGTERM"] as const)("%s leaves no process", async (signal) => {
    const server = await startServer({ path, data });
    const processes = familyOf(server.child.pid!);
    expect(processes).toContain(postgresPid(data));
    expect(await server.stop(signal)).toMatchObject({ status: 0, stdout: `${server.url}\n` });
    expect(stillRunning(processes)).toEqual([]);
  });

  test("ingest works beside serve, and a second serve is refused", async () => {
    const server = await startServer({ path, data });
    const postgres = postgresPid(data);
    expect((await runCli(["ingest", path, "--data", data])).status).toBe(0);
    expect(await runCli(["serve", path, "--data", data, "--port", "0"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Another qmtrack serve is using"),
    });
    expect(postgresPid(data)).toBe(postgres);
    expect(await descriptions(server.url)).toEqual(["draughting slot"]);
    await server.stop();
  });

  test.each([
    ["serve alone", (pid: number) => [pid]],
    ["everything", familyOf],
  ])("a start after kill -9 of %s works, and clears up what was left", async (_name, victims) => {
    const killed = await startServer({ path, data });
    const processes = familyOf(killed.child.pid!);
    killHard(victims(killed.child.pid!));
    await killed.ended;
    const server = await startServer({ path, data });
    expect(await descriptions(server.url)).toEqual(["draughting slot"]);
    await server.stop();
    expect(stillRunning(processes)).toEqual([]);
  });

  test("a database and a worker that die are restarted", async () => {
    const server = await startServer({ path, data });
    killHard(childrenOf(server.child.pid!));
    writeFiles(path, survey("draughting slot, now dug open"));
    await expect.poll(() => descriptions(server.url)).toEqual(["draughting slot, now dug open"]);
    const processes = familyOf(server.child.pid!);
    expect((await server.stop()).status).toBe(0);
    expect(stillRunning(processes)).toEqual([]);
  });

  test("npm start reads PATH from where the user stands, and SIGTERM to npm leaves no process", async () => {
    await ensureBuilt("site");
    const args = ["--prefix", packageFile(), "start", "--", basename(path), "--data", data, "--port", "0"];
    const npm = spawn("npm", ["--silent", ...args], {
      cwd: dirname(path),
      env: { ...process.env, DATABASE_URL: undefined },
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void npm.kill());
    const [address] = await once(npm.stdout, "data");
    expect(await descriptions(String(address).trim())).toHaveLength(1);
    const processes = familyOf(npm.pid!);
    npm.kill("SIGTERM");
    await expect.poll(() => stillRunning(processes)).toEqual([]);
  });
});

test("with DATABASE_URL it serves the demo, compressed, and keeps nothing in --data", async () => {
  const env = { DATABASE_URL: await emptyDatabase() };
  const server = await startServer({ env });
  const response = await fetch(`${server.url}/api/qms`, { headers: { "Accept-Encoding": "gzip" } });
  expect(response.headers.get("Content-Encoding")).toBe("gzip");
  expect((await response.json()).total).toBeGreaterThan(20);
  expect(readdirSync(server.data)).not.toContain("postgres");

  const { port } = new URL(server.url);
  expect(await runCli(["serve", "--port", port], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
});

test("a DATABASE_URL that does not work is named, without its password", async () => {
  const url = new URL(await emptyDatabase());
  url.password = "not-the-secret";
  const { status, stderr } = await runCli(["serve", "--port", "0"], { env: { DATABASE_URL: url.href } });
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /^qmtrack: Cannot reach the database named in DATABASE_URL: password authentication/,
  );
  expect(stderr).not.toContain(url.password);
});

test.each([
  [["serve", "--port", "http"], "--port takes a number"],
  [["serve", "no-such-folder"], "no-such-folder"],
  [["ingest", "no-such-folder"], "no-such-folder"],
])("%j is refused before a data folder is made", async (args, message) => {
  const data = join(tempFolder(), "data");
  expect(await runCli([...args, "--data", data])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(data)).toBe(false);
});
