import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { english, wordsIn } from "../../../lib/base/languages/catalogues";
import { languageFiles } from "../../../lib/base/languages/files";
import { decode } from "../../../lib/base/text/decode";
import { csvToPage, pageToCsv } from "../../../lib/cli/stand-ins/lists/convert";
import { parseListCsv } from "../../../lib/formats/lists/csv";
import { csvLayout } from "../../../lib/formats/lists/csv-layout";
import { parseListNumber } from "../../../lib/model/qm/list-number";
import { LIST_COLUMNS, LIST_HEADINGS, type ListRow, listRow } from "../../../lib/model/qm/list-row";
import { listCsv, listRowOf } from "../../../lib/output/exports/list-csv";
import { qmPage } from "../../../lib/output/exports/page";
import { DEMO } from "../../support/repository";

const PIECES = [..."\"',;\t\n=+-@ &[]#ö–€", "pitch", "<b>", "</li>", "<!--", "&amp;", "Grade", "C2001-7-10"];
const cell = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((parts) => parts.join("").trim());
const table = fc.array(
  fc.record({
    number: fc.constantFrom("C2000-7-44", "B1999-7-101", "C2004-7-X03", "C2012-7-XX", "C2012-9-XX"),
    grade: fc.constantFrom("A", "b", "Dig", "X", "?", "*", "", "-"),
    area: cell,
    description: cell,
    page: cell,
    station: cell,
    completion: cell,
    comment: cell,
  }),
  { minLength: 1, maxLength: 8 },
);
const seeded = { seed: 204, numRuns: 200 };

const rowsIn = (text: string) => parseListCsv(text, "qm.csv").entries.map(({ row }) => row);
const cellsOf = (rows: ListRow[]) => rows.map((row) => LIST_COLUMNS.map((column) => row[column]));

test("qm.csv to qm.html and back gives the same table, with no cell a formula", () => {
  fc.assert(
    fc.property(table, (rows) => {
      const csv = listCsv(rows);
      const back = pageToCsv(csvToPage(csv, "qm.csv", english()).output, "qm.html").output;
      expect(back).toBe(csv);
      expect(rowsIn(back)).toEqual(rows);
      const cells = Papa.parse<string[]>(back, { delimiter: "," }).data.flat();
      expect(cells.filter((text) => /^\s*[=+\-@]/.test(text))).toEqual([]);
    }),
    seeded,
  );
});

const saving = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  quotes: fc.boolean(),
  encoding: fc.constantFrom("utf8", "utf16le", "utf16be", "windows1252"),
  addBOM: fc.boolean(),
  header: fc.constantFrom("usual", "upper", "none"),
  title: fc.boolean(),
  gaps: fc.boolean(),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 }),
});

test("qm.csv gives the same rows however a spreadsheet saved it", () => {
  fc.assert(
    fc.property(table, saving, (rows, { header, title, gaps, order, encoding, addBOM, ...dialect }) => {
      const headings = Object.values(LIST_HEADINGS).map((text) =>
        header === "upper" ? text.toUpperCase() : text,
      );
      const guarded = Papa.parse<string[]>(listCsv(rows).slice(0, -2), {
        delimiter: ",",
        newline: "\r\n",
      }).data.slice(1);
      const body =
        header === "none" ? guarded : [headings, ...guarded].map((row) => order.map((at) => row[at]));
      const lines = [...(title ? [["QMs of cave 7, by year"]] : []), ...body];
      const text = Papa.unparse(
        gaps ? lines.flatMap((row) => [row, Array(8).fill(""), [""]]) : lines,
        dialect,
      );
      expect(cellsOf(rowsIn(decode(iconv.encode(text, encoding, { addBOM })).text))).toEqual(cellsOf(rows));
    }),
    seeded,
  );
});

test("the layout gives each record's line and offsets", () => {
  const text = 'Title\rnumber;completion\r\nC2000-7-01;"a\r\nb"\r\n\nC2000-7-02;"x\nC2000-7-03;';
  const { delimiter, columns, records } = csvLayout(text);
  expect([delimiter, columns.completion]).toEqual([";", 1]);
  expect(records.map(({ line, start, end, damaged }) => [line, text.slice(start, end), damaged])).toEqual([
    [3, 'C2000-7-01;"a\r\nb"', false],
    [6, 'C2000-7-02;"x', true],
    [7, "C2000-7-03;", false],
  ]);
});

test.each([
  ["upper.html#top", "upper.html#qC2000-7-44"],
  ["java\tscript:alert(1)", "#C2000-7-44"],
  ["", "#C2000-7-44"],
])("the page reference %j links to %s", (page, href) => {
  const { output } = csvToPage(
    listCsv([{ ...listRow(() => ""), number: "C2000-7-44", page }]),
    "qm.csv",
    english(),
  );
  expect(output).toContain('id="C2000-7-44"');
  expect(output).toContain(`<a class="name" href="${href}">`);
});

test.each([...languageFiles().keys()])(
  "QMs of survey files get list numbers, and read back from their page in %s",
  async (language) => {
    const { qms, caves, grades } = await readRepository(DEMO);
    const rows = qms.map(listRowOf);
    expect(rows.filter((row) => !parseListNumber(row.number))).toEqual([]);
    expect(rows.map((row) => row.number)).toContain("Q2024-2.vestry-03");
    expect(rows.map((row) => row.completion !== "")).toEqual(qms.map((qm) => qm.status === "completed"));
    const back = rowsIn(pageToCsv(qmPage(qms, { caves, grades }, wordsIn(language)), "qm.html").output);
    expect(back).toEqual(rows.map((row, at) => ({ ...row, grade: qms[at]?.typed.grade ?? row.grade })));
  },
);

test("a page from an older release, whose outcomes and dates are only text, reads back the same", async () => {
  const { qms, caves, grades } = await readRepository(DEMO);
  const page = qmPage(qms, { caves, grades }, english());
  const older = page.replace(/ data-(outcome|date)="[^"]*"/g, "");
  expect(older).not.toBe(page);
  expect(pageToCsv(older, "qm.html")).toEqual(pageToCsv(page, "qm.html"));
});
