import { counted } from "../text/counted";
import { formatProblem } from "./format";
import type { Problem, Severity } from "./problem";

const WORST_FIRST: readonly Severity[] = ["error", "warning", "note"];
const MOST_SHOWN = 10;

function bySeverity(problems: readonly Problem[]): Problem[][] {
  return WORST_FIRST.map((severity) => problems.filter((problem) => problem.severity === severity));
}

/** Such as `1 error, 2 notes`; empty for none. */
export function countProblems(problems: readonly Problem[]): string {
  return bySeverity(problems)
    .flatMap((group) => (group[0] ? counted(group.length, group[0].severity) : []))
    .join(", ");
}

/** Lines for a command whose job is something else: the worst few problems, then a count of all. */
export function summariseProblems(problems: readonly Problem[]): string[] {
  if (problems.length === 0) return [];
  const shown = bySeverity(problems).flat().slice(0, MOST_SHOWN);
  const hidden = problems.length - shown.length;
  return [
    ...shown.map(formatProblem),
    countProblems(problems) + (hidden > 0 ? ` (${hidden} not shown)` : ""),
  ];
}
