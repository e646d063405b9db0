import { dirname } from "node:path";
import { gatherKind } from "../../base/problems/gather";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { gatherMissingIncludes } from "../files/missing-includes";
import { hasLeads } from "./continuations";
import type { Top } from "./tops";

const BREAKAGE = new Set(["missing-include", "include-loop", "unbalanced-block", "bad-date"]);

function ownerAbove(folder: string, owners: ReadonlyMap<string, string>): string | undefined {
  const parent = dirname(folder);
  return parent === folder ? undefined : (owners.get(parent) ?? ownerAbove(parent, owners));
}

function describeMany(all: Problem[]): string {
  return `this and ${counted(all.length - 1, "more project")} give no leads, are no part of the fuller projects around them, and have missing inputs or other faults; check one alone to see its faults, or delete it, or ignore it in qmtrack.json`;
}

/** The projects' problems. An old project with no leads, in a folder below a fuller one, gets one warning for all of its. */
export function problemsOf(tops: Top[], chosen: boolean): Problem[] {
  if (chosen) return tops.flatMap(({ project }) => project.problems);
  // For each folder, the fullest project that starts in it.
  const owners = new Map<string, string>();
  const unused: Problem[] = [];
  const kept = tops.flatMap(({ project }) => {
    const folder = dirname(project.top.path);
    const owner = hasLeads(project) ? undefined : ownerAbove(folder, owners);
    if (project.parsed.size > 1 && !owners.has(folder)) owners.set(folder, project.top.file);
    const broken = owner === undefined ? [] : project.problems.filter(({ code }) => BREAKAGE.has(code));
    if (broken.length === 0) return project.problems;
    const message = `this project gives no leads, is no part of ${owner}, and has ${counted(broken.length, "fault")}; check it alone to see more, or delete it, or ignore it in qmtrack.json`;
    unused.push(problem("broken-unused-file", { file: project.top.file, line: 0 }, message));
    return project.problems.filter(({ code }) => !BREAKAGE.has(code));
  });
  return [...gatherMissingIncludes(kept), ...gatherKind(unused, describeMany)];
}
