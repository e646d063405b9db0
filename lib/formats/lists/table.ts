import type { Problem } from "../../base/problems/problem";
import type { Excerpt } from "../../model/qm/qm";
import { clip } from "../../base/text/lines";

/** The columns of `qm.csv`, in their usual order. */
export const LIST_HEADINGS = {
  number: "Number",
  grade: "Grade",
  area: "Area",
  description: "Description",
  page: "Page reference",
  station: "Nearest station",
  completion: "Completion description",
  comment: "Comment",
} as const;

export type ListColumn = keyof typeof LIST_HEADINGS;
export type ListRow = Record<ListColumn, string>;

export const LIST_COLUMNS = Object.keys(LIST_HEADINGS) as ListColumn[];

export function listRow(cell: (column: ListColumn) => string): ListRow {
  return Object.fromEntries(LIST_COLUMNS.map((column) => [column, cell(column)])) as ListRow;
}

/** One lead of a list, before it is placed in a cave. */
export interface ListEntry {
  row: ListRow;
  /** The filled cells of any further columns, by heading. */
  others: Record<string, string>;
  completed: boolean;
  line: number;
  excerpt: Excerpt;
  problems: Problem[];
}

export interface ParsedList {
  format: "list-csv" | "list-html";
  entries: ListEntry[];
  /** Those of no one entry. */
  problems: Problem[];
  /** False where the file is not laid out as a list at all, so that its QMs must not count as removed. */
  understood: boolean;
}

export function excerptAround(lines: readonly string[], line: number): Excerpt {
  const firstLine = Math.max(1, line - 2);
  return { firstLine, lines: lines.slice(firstLine - 1, line + 2).map((text) => clip(text, 2000)) };
}
