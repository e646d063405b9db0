import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { survey } from "../analysis/repository/reading";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";

const FIXTURES = packageFile("tests/fixtures/check");
const check = (args: string[], cwd = FIXTURES, FORCE_COLOR?: string) =>
  runCli(["check", ...args], { cwd, env: { FORCE_COLOR } });

test.each(readdirSync(FIXTURES).filter((name) => !name.endsWith(".out")))("prints %s.out", async (name) => {
  const { stdout, stderr, status } = await check([name]);
  const printed = `${stdout}${stderr}exit ${status}\n`.replaceAll("\\", "/");
  expect(printed).toBe(readFileSync(join(FIXTURES, `${name}.out`), "utf8"));
});

test("--strict fails on a warning, and not on a note", async () => {
  const noted = makeRepository({ "a.svx": survey("a", ";[ QM1 A surveyname.3 - description of QM ]") });
  expect((await check(["top-files", "--strict"])).status).toBe(1);
  expect(await check([noted, "--strict"])).toMatchObject({ status: 0, stderr: "0 QMs in 1 file: 1 note\n" });
  expect((await check(["nowhere"])).status).toBe(2);
});

test("JSON names files from the repository", async () => {
  expect(JSON.parse((await check(["top-files", "--format", "json"])).stdout)).toMatchObject([
    { file: "fresh.svx", line: 4, column: null, severity: "warning", code: "not-included" },
  ]);
});

test("colours on request, and points into a long line", async () => {
  const cwd = makeRepository({ "a.svx": survey("a", `;QM1 A a.1${" ".repeat(500)}done?  x`) });
  const lines = (await check(["."], cwd)).stdout.split("\n");
  const caret = lines.findIndex((line) => line.endsWith("^"));
  expect(lines[caret - 1].slice(lines[caret].length - 1)).toBe("done?  x");
  expect(lines[caret].length).toBeLessThan(100);
  expect((await check(["."], cwd, "1")).stdout).toContain("\x1b[1;35mwarning:");
});
