import { formatProblem } from "./format";
import type { Problem, Severity } from "./problem";

const WORST_FIRST: readonly Severity[] = ["error", "warning", "note"];
const MOST_SHOWN = 10;

/** Lines for a command whose job is something else: the worst few problems, then a count of all. */
export function summariseProblems(problems: readonly Problem[]): string[] {
  if (problems.length === 0) return [];
  const groups = WORST_FIRST.map((severity) => ({
    severity,
    members: problems.filter((problem) => problem.severity === severity),
  })).filter(({ members }) => members.length > 0);

  const shown = groups.flatMap(({ members }) => members).slice(0, MOST_SHOWN);
  const counts = groups.map(
    ({ severity, members }) => `${members.length} ${severity}${members.length === 1 ? "" : "s"}`,
  );
  const hidden = problems.length - shown.length;
  return [...shown.map(formatProblem), counts.join(", ") + (hidden > 0 ? ` (${hidden} not shown)` : "")];
}
