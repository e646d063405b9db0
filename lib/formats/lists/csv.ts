import { unguard } from "../../base/csv/formula-guard";
import { type Problem, problem } from "../../base/problems/problem";
import { clip, splitLines } from "../../base/text/lines";
import { parseListNumber } from "../../model/qm/list-number";
import { LIST_COLUMNS, LIST_HEADINGS, type ListRow, listRow } from "../../model/qm/list-row";
import { type CsvLayout, csvLayout, headerColumns } from "./csv-layout";
import { type CsvRecord, usualWidth } from "./csv-records";
import { excerptAround, type ListEntry, type ParsedList } from "./table";

const USUAL_HEADER = Object.values(LIST_HEADINGS).join(",");

function cellAt({ cells }: CsvRecord, index: number | undefined): string {
  return unguard((cells[index ?? -1] ?? "").trim()).replaceAll("\r\n", "\n");
}

/** Why the columns may not be what they are taken for. */
function layoutDoubt({ header, columns, records }: CsvLayout): string | null {
  if (!header) {
    const widest = records.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    return widest === LIST_COLUMNS.length
      ? null
      : `there is no header and the rows have ${widest} cells, so they are taken as ${USUAL_HEADER}; add a header`;
  }
  const known = Object.values(columns);
  const unknown = header.cells
    .map((cell) => cell.trim())
    .filter((cell, index) => cell && !known.includes(index));
  const twice = unknown.find((heading) => known.some((index) => cellAt(header, index) === heading));
  if (twice) return `two columns are headed "${twice}", and the first is taken; rename one`;
  const missing = (["number", "description", "completion"] as const).find((name) => !(name in columns));
  if (!missing) return null;
  const lack = `no column is headed "${LIST_HEADINGS[missing]}"`;
  if (unknown.length > 0)
    return `${lack}; if "${clip(unknown.join('" or "'), 200)}" is that column, rename it`;
  // A list in which nothing is done yet needs no completion column.
  return missing === "completion" ? null : `${lack}; add it`;
}

function isOneCell({ cells }: CsvRecord, row: ListRow): boolean {
  return cells.filter((cell) => cell.trim()).length === 1 && !row.description;
}

/** A heading between the rows, or the header again. */
function isHeading(record: CsvRecord, row: ListRow): boolean {
  if (isOneCell(record, row)) {
    const hasYear = /\d{4}-/.test(row.number);
    return !hasYear;
  }
  const isNumbered = /\d/.test(row.number);
  return !isNumbered && headerColumns(record) !== null;
}

/** Why a row's cells may not be in their columns. */
function rowFault(record: CsvRecord, row: ListRow, width: number, delimiter: string): string | null {
  const { cells, damaged } = record;
  if (damaged)
    return 'a quote in this row is not closed, or not doubled; write "" for a quote inside a quoted cell';
  if (isOneCell(record, row) && !parseListNumber(row.number))
    return `this row is all one cell; separate its cells with ${JSON.stringify(delimiter)} like the others`;
  if (cells.length <= width) return null;
  const spillsOver = cells.slice(width).join("").trim() !== "";
  const mayBeShifted = spillsOver || row.completion !== "";
  if (!mayBeShifted) return null;
  return `this row has ${cells.length} cells, not ${width}; put quotes round any cell that holds ${JSON.stringify(delimiter)}`;
}

/** Reads the decoded text of a `qm.csv`. */
export function parseListCsv(text: string, file: string): ParsedList {
  const layout = csvLayout(text);
  const { header, columns, records, delimiter } = layout;
  const lines = splitLines(text);
  const fault = (code: "unclear-list" | "garbled-qm", line: number, message: string): Problem =>
    problem(code, { file, line, text: clip(lines[line - 1] ?? "", 2000) }, message);

  if (!header && !records.some((record) => parseListNumber(cellAt(record, 0)))) {
    const message = `not read: it has no header, and no row starts with a number such as C2000-204-44; add the header ${USUAL_HEADER}`;
    const problems = [problem("unreadable-file", { file, line: 0 }, message)];
    return { format: "list-csv", entries: [], problems, understood: false };
  }

  const doubt = layoutDoubt(layout);
  const problems = doubt ? [fault("unclear-list", (header ?? records[0])?.line ?? 0, doubt)] : [];
  const width = usualWidth(header?.cells.length ?? LIST_COLUMNS.length, records);
  const known = new Set(Object.values(columns));
  const entries: ListEntry[] = [];
  for (const record of records) {
    const { line, cells } = record;
    const row = listRow((column) => cellAt(record, columns[column]));
    if (isHeading(record, row)) continue;

    const others = cells.flatMap((_, index): [string, string][] => {
      const value = known.has(index) ? "" : cellAt(record, index);
      return value ? [[(header && cellAt(header, index)) || `Column ${index + 1}`, value]] : [];
    });
    const cause = rowFault(record, row, width, delimiter);
    entries.push({
      row,
      others: Object.fromEntries(others),
      // What stands in the completion column of a garbled row may belong in another.
      completed: row.completion !== "" && !cause,
      line,
      excerpt: excerptAround(lines, line),
      problems: cause ? [fault("garbled-qm", line, `${cause}. Until then the QM counts as open`)] : [],
    });
  }
  return { format: "list-csv", entries, problems, understood: true };
}
