import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { hasTerminal, onTerminal } from "../cli/terminal/on-terminal";

const CHATTY = 'console.log("route table"); console.error("a warning")';
const FAILING = 'console.log("a line of log\\n".repeat(20000) + "the cause"); process.exitCode = 3';

/** Node's arguments for a build that has a step for each program. */
function buildOf(programs: Record<string, string>) {
  const script = `
    import { runQuietly } from "${pathToFileURL(packageFile("scripts/run.js"))}";
    import { runSteps } from "${pathToFileURL(packageFile("scripts/steps.js"))}";
    const step = ([title, code]) => ({ title, work: () => runQuietly(process.execPath, ["-e", code]) });
    await runSteps(Object.entries(${JSON.stringify(programs)}).map(step));`;
  return ["--input-type=module", "-e", script];
}

const piped = (args: string[], QMTRACK_BUILD_LOG = "") =>
  spawnSync(process.execPath, args, { encoding: "utf8", env: { ...process.env, QMTRACK_BUILD_LOG } });

test("a build that works prints a line for each step, and no log", () => {
  expect(piped(buildOf({ Rigging: CHATTY, Surveying: CHATTY }))).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "[1/2] Rigging…\n[2/2] Surveying…\n",
  });
});

test("a step that fails shows all its own log, and ends the build", () => {
  const { status, stdout, stderr } = piped(buildOf({ Rigging: CHATTY, Digging: FAILING, Surveying: CHATTY }));
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr.slice(-60)).toMatch(/the cause\n\nDigging failed/);
  expect(stderr.match(/route table|Surveying/)).toBeNull();
});

test("QMTRACK_BUILD_LOG shows the log of a step that works", () => {
  expect(piped(buildOf({ Rigging: CHATTY }), "1").stderr).toBe("[1/1] Rigging…\nroute table\na warning\n");
});

test.skipIf(!hasTerminal)("on a terminal a step counts its seconds on one line", async () => {
  const terminal = onTerminal(buildOf({ Rigging: CHATTY, Surveying: CHATTY }), { QMTRACK_BUILD_LOG: "" });
  expect(await terminal.status).toBe(0);
  expect(terminal.screen()).toMatch(/^\[1\/2\] Rigging… \d+ s\n\[2\/2\] Surveying… \d+ s\n$/);
});
