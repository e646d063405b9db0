import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { qmsCsv } from "../../lib/output/exports/csv";
import { COLUMNS } from "../../lib/output/exports/columns";
import { qmsText } from "../../lib/output/exports/text";
import { cellsOf } from "../output/exports/cells";
import { expectedPath } from "../support/corpus";

describe("given the rows that svx2qm printed", () => {
  const expected = (name) => readFileSync(expectedPath(name), "utf8");
  const rowsOf = (name) =>
    cellsOf(expected(name))
      .slice(1)
      .map((cells) => Object.fromEntries(COLUMNS.map((column, index) => [column, cells[index]])));

  test.each(["loser-svx2qm.csv", "loser-svx2qm-resolved.csv"])("the CSV is %s to the byte", (name) => {
    expect(qmsCsv(rowsOf(name))).toBe(expected(name));
  });

  test("the text is the same to the byte", () => {
    expect(qmsText(rowsOf("loser-svx2qm.csv"), { colour: true })).toBe(expected("loser-svx2qm.txt"));
  });
});
