import { describe, expect, test } from "vitest";
import { packageFile } from "../../../lib/base/package-files";
import { STAGES } from "../../../lib/cli/terminal/progress";
import { ensureBuilt } from "../../support/build";
import { runCli } from "../../support/cli";
import { emptyDatabase } from "../../support/database";
import { DEMO, makeRepository, tempFolder } from "../../support/repository";
import { startServer } from "../../support/server";
import { hasTerminal, onTerminal } from "./on-terminal";

const QMTRACK = packageFile("bin/qmtrack.js");
const ERASE = "\x1b[K";
/** Its lead is at no station, and it has no leg to take positions from. */
const FAULTY = { "pot.svx": "*begin pot\n;QM1 A pot.2 - draughting slot\n*end pot\n" };

describe.skipIf(!hasTerminal)("on a terminal", () => {
  test.each([
    ["list", ["--geometry"], [STAGES.reading, STAGES.positions]],
    ["ingest", [], [STAGES.reading, STAGES.positions]],
    ["publish", [tempFolder()], [STAGES.reading, STAGES.positions, STAGES.pages]],
  ])("%s shows its stages, and leaves just what a pipe gets", async (command, rest, stages) => {
    const args = [command, DEMO, ...rest];
    const env = async () => (command === "ingest" ? { DATABASE_URL: await emptyDatabase() } : {});
    const piped = await runCli(args, { env: await env() });
    expect(piped.stderr).not.toContain(ERASE);
    expect(piped.stderr).not.toContain(STAGES.reading);

    const terminal = onTerminal([QMTRACK, ...args], await env());
    expect(await terminal.status).toBe(0);
    for (const stage of stages) expect(terminal.written()).toContain(stage);
    expect(terminal.written()).toMatch(/Working out positions, \d+ s: \S+\.svx/);
    expect(terminal.screen()).toBe(piped.stderr);
    expect(terminal.stdout()).toBe(piped.stdout);
  });

  test("a failure takes the place of the progress line", async () => {
    const args = ["list", "no-such-folder"];
    const { stderr } = await runCli(args);
    const terminal = onTerminal([QMTRACK, ...args]);
    expect(await terminal.status).toBe(2);
    expect(terminal.screen()).toBe(stderr);
  });

  test("one that cannot erase a line gets no progress", async () => {
    await ensureBuilt("code");
    const terminal = onTerminal([QMTRACK, "list", DEMO], { TERM: "dumb" });
    expect(await terminal.status).toBe(0);
    expect(terminal.written()).not.toContain(STAGES.reading);
  });

  test("serve shows its stages, what the site now shows, and what to do next", async () => {
    await ensureBuilt("code");
    await ensureBuilt("site");
    const env = { DATABASE_URL: await emptyDatabase() };
    const terminal = onTerminal([QMTRACK, "serve", "--port", "0", "--data", tempFolder()], env);
    await expect.poll(terminal.screen, { timeout: 120_000 }).toContain("Let phones in");
    expect(terminal.stdout()).toMatch(/^http:\S+\n$/);
    const url = terminal.stdout().trim();
    const { total } = await (await fetch(`${url}/api/qms?status=open`)).json();

    for (const stage of [STAGES.database, STAGES.reading, STAGES.positions]) {
      expect(terminal.written()).toContain(stage);
      expect(terminal.screen()).not.toContain(stage);
    }
    expect(terminal.screen()).toMatch(/^qmtrack: \d+ QMs, /m);
    expect(terminal.screen()).toMatch(
      new RegExp(`^Found ${total} open QMs in \\d+ caves, and \\d+ problems`, "m"),
    );
    expect(terminal.screen()).toContain("Positions are known");
    expect(terminal.screen()).toContain(`Open ${url} in a browser`);
    expect(terminal.screen()).toContain("qmtrack serve PATH/TO/SURVEYS");
    expect(await terminal.pressCtrlC()).toBe(0);
  });
});

test.each([
  ["npm start says what it found, and why there are no positions", "start"],
  ["serve keeps its log as it was", undefined],
])("into a pipe, %s", async (_name, script) => {
  const env = { DATABASE_URL: await emptyDatabase(), npm_lifecycle_event: script };
  const server = await startServer({ path: makeRepository(FAULTY), env });
  if (script) await expect.poll(server.stderr).toContain("Next:");
  const { stdout, stderr } = await server.stop();
  expect(stdout).toBe(`${server.url}\n`);
  expect(stderr).not.toContain(ERASE);
  expect(stderr).toMatch(
    script
      ? /Found 1 open QM in 1 cave, and \d problems?\.\nThere are no positions or maps\. \w.*\n\nNext:\n.*\n.*\/problems\n/
      : /^(?:(?:Serving|qmtrack: 1 QMs?,) .*\n)+$/,
  );
});
