import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvTable } from "../../../lib/base/csv/table";
import { qmsCsv } from "../../../lib/output/exports/csv";
import { download } from "../../../lib/output/exports/download";
import { qmRow } from "../../../lib/output/exports/rows";
import { qmsText } from "../../../lib/output/exports/text";
import { cellsOf } from "./cells";
import { lead } from "./lead";

describe("qms.csv", () => {
  test("has the fields as typed, quotes only where needed and CRLF", () => {
    expect(qmsCsv([lead(), lead({ name: "QM2", description: 'The "Öhr"' })].map(qmRow))).toBe(
      "Survey name,Survey date,QM name,Grade,Nearest station,Resolution station,Description\r\n" +
        'rift,2024.07.20,QM1,A,rift.3,,"Pitch, 20 m"\r\n' +
        'rift,2024.07.20,QM2,A,rift.3,,"The ""Öhr"""\r\n',
    );
  });

  test.each([
    [{ outcome: "pushed", typed: { resolutionStation: "beyond.1" } }, "beyond.1"],
    [{ outcome: "pushed" }, "pushed"],
    [{ outcome: "dead-end" }, "rift.3"],
    [{ outcome: null }, "completed"],
  ])("never shows a completed QM as open: %j", (fields, cell) => {
    expect(qmRow(lead({ status: "completed", ...fields })).resolutionStation).toBe(cell);
  });

  test.each(["=1+1", "+5 m climb", "-20 m", "@camp", " =1+1", "\tx", "=1\n+1"])("guards %j", (cell) => {
    expect(cellsOf(csvTable([["a", cell]]))).toEqual([["a", `'${cell}`]]);
  });

  test("reads back as written, bar the guard, and no cell starts a formula", () => {
    const text = fc.string({ unit: fc.constantFrom(...'aö ,;"\r\n\t=+-@') });
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text), { minLength: 1 }), (table) => {
        const read = cellsOf(csvTable(table));
        expect(read.map((row) => row.map((cell) => cell.replace(/^'/, "")))).toEqual(table);
        expect(read.flat().filter((cell) => /^[=+\-@]/.test(cell.trim()))).toEqual([]);
      }),
      { seed: 1 },
    );
  });
});

describe("qms.txt", () => {
  const rows = [lead(), lead({ grade: "?", typed: { survey: "überlangername" } })].map(qmRow);

  test("aligns its columns, with the description beneath", () => {
    expect(
      qmsText(rows)
        .split("\n")
        .map((line) => line.trimEnd()),
    ).toEqual([
      "Survey name     Survey date  QM name  Grade  Nearest station  Resolution station",
      "─".repeat(80),
      "rift            2024.07.20   QM1      A      rift.3",
      "  Pitch, 20 m",
      "überlangername  2024.07.20   QM1      ?      rift.3",
      "  Pitch, 20 m",
      "",
    ]);
  });

  test("colour changes nothing else", () => {
    const coloured = qmsText(rows, { colour: true });
    expect(coloured).toContain("\x1b[32mA\x1b[0m");
    expect(stripVTControlCharacters(coloured)).toBe(qmsText(rows));
  });

  test("a description cannot drive the terminal or start a line", () => {
    expect(qmsText([qmRow(lead({ description: "a\x1b[2Jb\nc" }))])).toContain("  a\ufffd[2Jb c\n");
  });
});

describe("a download", () => {
  test("of CSV starts with a byte order mark", async () => {
    const bytes = Buffer.from(await download("qms", "csv", "ö").arrayBuffer());
    expect(bytes.toString("hex")).toBe("efbbbfc3b6");
  });

  test("has a plain file name, whatever the cave is called", () => {
    const { headers } = download('qm-Höhle "洞"\r\n/1', "html", "");
    expect(headers.get("Content-Disposition")).toBe('inline; filename="qm-hohle_1.html"');
  });
});
