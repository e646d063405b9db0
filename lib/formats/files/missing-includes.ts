import { gatherCauses } from "../../base/problems/gather";
import type { Problem } from "../../base/problems/problem";

/** A file that names many missing files was left behind when they were moved or converted, which is one fault. */
export function gatherMissingIncludes(problems: Problem[]): Problem[] {
  const isMissing = ({ code }: Problem): boolean => code === "missing-include";
  const gathered = gatherCauses(
    problems.filter(isMissing),
    ({ file }) => file,
    ({ length }) =>
      `${length} files that this one names do not exist, starting here; check it alone to see them all, and correct the names, or if it is superseded, stop using it and ignore it in qmtrack.json`,
  );
  const standsFor = new Map(gathered.map((each) => [each.parts?.[0] ?? each, each]));
  return problems.flatMap((each) => (isMissing(each) ? (standsFor.get(each) ?? []) : each));
}
