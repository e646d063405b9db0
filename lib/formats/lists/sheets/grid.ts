import { unguard } from "../../../base/csv/formula-guard";

export interface Row {
  /** Not trimmed. */
  cells: string[];
  /** Where it starts in a text, or its number in a worksheet, from 1. */
  line: number;
  /** Whether its quotes do not pair up. */
  damaged?: boolean;
  /** The columns whose cells a workbook holds as numbers, and so without zeros at their ends. */
  numeric?: readonly number[];
}

/** A CSV text or one worksheet, before anything is known of its columns. */
export interface Grid<R extends Row = Row> {
  /** Empty for a text. */
  worksheet: string;
  /** Those that hold something. */
  rows: R[];
  /** What to show of each line or row. */
  lines: readonly string[];
}

export function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim() !== "");
}

export function cellOf({ cells }: Row, column: number | undefined): string {
  return unguard((cells[column ?? -1] ?? "").trim())
    .replaceAll("\r\n", "\n")
    .normalize("NFC");
}
