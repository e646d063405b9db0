import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { list } from "../formats/therion/list";
import { sortedRows } from "../formats/therion/oracle";
import { corpusPath, expectedPath } from "../support/corpus";

describe("migovec", () => {
  test("system_migovec.th gives Therion's rows", async () => {
    const { stdout } = await list(corpusPath("migovec/system_migovec.th"), "--filter", "off");
    const ours = sortedRows(stdout);
    const theirs = sortedRows(readFileSync(expectedPath("migovec-continuations.txt"), "utf8"));
    const comments = (rows: typeof ours) => rows.map((row) => row?.split("\t")[0]).sort();
    expect(ours).toHaveLength(200);
    expect(ours[0]).toBe(theirs[0]);
    expect(comments(ours)).toEqual(comments(theirs));
    const unmatched = theirs.filter((row) => !ours.includes(row) || !ours.splice(ours.indexOf(row), 1));
    expect(unmatched.length).toBeLessThanOrEqual(199 * 0.05);
  });

  test("plateau.th gives 274 rows, and one problem", async () => {
    const { stdout, stderr } = await list(corpusPath("migovec/plateau.th"), "--filter", "off");
    expect(sortedRows(stdout)).toHaveLength(275);
    expect(stderr).toMatch(/^plateau\.th:\d+: error: .*\[missing-include\]\n1 error\n$/);
  });

  test("the folder gives each lead once, in caves that have names", async () => {
    const { qms, caves, problems } = await readRepository(corpusPath("migovec"));
    const places = qms.flatMap((qm) => [qm, ...(qm.alsoAt ?? [])]).map(({ file, line }) => `${file}:${line}`);
    // Those of plateau.th but its legend's symbol, and one in a project that it does not input.
    expect(new Set(places).size).toBe(274);
    expect(places).toHaveLength(274);
    expect(caves.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Primadona", "Vrtnarija", "M16", "M2", "M18"]),
    );
    expect(caves.length).toBeLessThan(50);
    expect(problems.map(({ code }) => code)).toEqual([
      "missing-include",
      "broken-unused-file",
      "copied-file",
      ...Array(10).fill("not-included"),
      "repeated-lead",
      "legend-symbol",
    ]);
    expect(qms.filter((qm) => qm.suggestion).length).toBeLessThan(qms.length / 20);
  });
});
