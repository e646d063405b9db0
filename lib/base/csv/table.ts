import Papa from "papaparse";

// Papa Parse's own pattern misses a cell of several lines, and a spreadsheet may trim a cell before reading it.
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;

/** CSV with CRLF after every row. A cell that a spreadsheet would run as a formula gets `'` in front. */
export function csvTable(table: string[][]): string {
  return `${Papa.unparse(table, { newline: "\r\n", escapeFormulae: STARTS_FORMULA })}\r\n`;
}
