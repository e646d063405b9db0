import { LIMITS } from "../../base/limits";
import { type Problem, problem } from "../../base/problems/problem";
import { clip } from "../../base/text/lines";
import type { ListRow } from "../../model/qm/list-row";
import type { Excerpt } from "../../model/qm/qm";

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

/** The problems of one list, with a count in the place of those that are too many to show. */
export function withinLimit(found: Problem[]): Problem[] {
  const next = found[LIMITS.problemsPerFile];
  if (!next) return found;
  const message = `${found.length - LIMITS.problemsPerFile} more problems in this list are not shown; mend these first`;
  return [
    ...found.slice(0, LIMITS.problemsPerFile),
    problem("limit-exceeded", { file: next.file, line: 0 }, message),
  ];
}
