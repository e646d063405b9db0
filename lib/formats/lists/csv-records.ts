import Papa from "papaparse";

export interface CsvRecord {
  /** Unquoted, but not trimmed. */
  cells: string[];
  /** Where it starts, from 1. */
  line: number;
  /** Offsets in the text; `end` is before the line ending. */
  start: number;
  end: number;
  /** Whether its quotes do not pair up, so that it was split at every delimiter. */
  damaged: boolean;
}

// Each fault costs a pass over the rest of the text, so after these many a cell may no longer span lines.
const MOST_RESTARTS = 50;

/** The records of a CSV text with any mix of line endings. A stray quote spoils its own line only. */
export function csvRecords(typed: string, delimiter: string): CsvRecord[] {
  // Neither replacement moves an offset. Ctrl-Z ends files saved under DOS.
  const text = typed.replace(/\r(?!\n)/g, "\n").replaceAll("\x1a", " ");
  const records: CsvRecord[] = [];
  let start = 0;
  let line = 1;

  const take = (cells: string[], next: number, damaged: boolean): void => {
    const source = text.slice(start, next);
    const ending = source.endsWith("\r\n") ? 2 : Number(source.endsWith("\n"));
    if (source !== "") records.push({ cells, line, start, end: next - ending, damaged });
    line += source.split("\n").length - 1;
    start = next;
  };
  const lineEnd = (): number => text.indexOf("\n", start) + 1 || text.length;

  for (let restarts = 0; start < text.length; restarts++) {
    const from = start;
    const until = restarts < MOST_RESTARTS ? text.length : lineEnd();
    // Papa Parse drops a leading BOM from its offsets, and takes spaces after a last quote for a fault.
    const part = `\n${text.slice(from, until)}\n`;
    Papa.parse<string[]>(part, {
      delimiter,
      newline: "\n",
      step({ data, errors, meta }, parser) {
        const next = Math.min(from + meta.cursor - 1, until);
        if (errors.length > 0) parser.abort();
        else if (next > start) take(data, next, false);
      },
    });
    if (start < until) {
      const cells = text.slice(start, lineEnd()).split(delimiter);
      take(
        cells.map((cell) => cell.trim().replace(/^"([^"]*)"$/, "$1")),
        lineEnd(),
        true,
      );
    }
  }
  return records;
}

/** Fewer rows than this do not show what the usual width is. */
const FEWEST_ROWS_FOR_WIDTH = 3;

/** How many cells a sound row has at most: spreadsheets pad every row alike, but not always the header. */
export function usualWidth(headerWidth: number, rows: readonly Pick<CsvRecord, "cells">[]): number {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const median = widths[Math.floor((widths.length - 1) / 2)] ?? 0;
  return Math.max(headerWidth, widths.length >= FEWEST_ROWS_FOR_WIDTH ? median : 0);
}
