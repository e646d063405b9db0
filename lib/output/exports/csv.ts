import Papa from "papaparse";
import { COLUMNS, HEADINGS, type QmRow } from "./rows";

// Papa Parse's own pattern misses a cell of several lines, and a spreadsheet may trim a cell before reading it.
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;

/** CSV with CRLF after every row. A cell that a spreadsheet would run as a formula gets `'` in front. */
export function csvTable(table: string[][]): string {
  return `${Papa.unparse(table, { newline: "\r\n", escapeFormulae: STARTS_FORMULA })}\r\n`;
}

/** `qms.csv`, in the order given and with no byte order mark. */
export function qmsCsv(rows: readonly QmRow[]): string {
  return csvTable([HEADINGS, ...rows].map((row) => COLUMNS.map((column) => row[column])));
}
