import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Problem } from "../../lib/base/problems/problem";
import { runCli } from "../support/cli";
import { corpusPath, expectedPath } from "../support/corpus";

describe("check", () => {
  test("the only error in loser is its garbled QM", async () => {
    const { stdout } = await runCli(["check", corpusPath("loser"), "--format", "json"]);
    const problems: Problem[] = JSON.parse(stdout);
    const count = (code: string) => problems.filter((problem) => problem.code === code).length;
    expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
      { code: "garbled-qm", line: 72 },
    ]);
    expect(
      ["unclear-resolution", "unknown-nearest-station", "not-included", "template-lines"].map(count),
    ).toEqual([5, 5, 1, 1]);
  });
});

describe("list", () => {
  test("on loser, the CSV has svx2qm's rows, in its order", async () => {
    const { stdout } = await runCli(["list", corpusPath("loser"), "--format", "csv"]);
    const expected = readFileSync(expectedPath("loser-svx2qm.csv"), "utf8").split("\r\n");
    const shared = stdout.split("\r\n").filter((row) => expected.includes(row));
    expect(shared).toEqual(expected.filter((row) => shared.includes(row)));
    // One QM follows a second *date, and svx2qm always takes a file's first.
    expect(shared).toHaveLength(expected.length - 1);
  });
});

describe("keywords", () => {
  test("prints what svx_keywords.py does for DowProv", async () => {
    const { stdout } = await runCli(["keywords", "DowProv", "-x"], { cwd: corpusPath("dowprov") });
    expect(stdout).toBe(readFileSync(expectedPath("dowprov-keywords-x.txt"), "utf8"));
  });

  test("follows every include of loser", async () => {
    const result = await runCli(["keywords", "1623", "-s"], { cwd: corpusPath("loser") });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(result.stdout).toMatch(/\(\d{4} files visited\)/);
  });
});

describe("svx2qm", () => {
  test.each([
    ["loser-svx2qm.csv", ["--format", "csv"]],
    ["loser-svx2qm-resolved.csv", ["--format", "csv", "--include-resolved"]],
    ["loser-svx2qm.txt", []],
  ])("prints %s to the byte", async (name, flags) => {
    const cwd = corpusPath("loser");
    const files = readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".svx"),
    );
    expect(files.some((file) => file.endsWith("forever.svx"))).toBe(true);
    const { stdout, status } = await runCli(["svx2qm", ...flags, ...files.sort()], {
      cwd,
      env: { FORCE_COLOR: "1" },
    });
    expect(stdout).toBe(readFileSync(expectedPath(name), "utf8"));
    expect(status).toBe(0);
  });
});
