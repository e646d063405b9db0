import { dirname, sep } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import type { Project } from "./project";
import type { Top } from "./tops";

const BREAKAGE = new Set(["missing-include", "include-loop", "unbalanced-block", "bad-date"]);

function hasLeads({ points, notes }: Project): boolean {
  return points.length > 0 || notes.some(({ note }) => note.flags.has("continuation"));
}

/** The projects' problems. An old project with no leads, below the main one's folder, gets one warning for all of its. */
export function problemsOf(tops: Top[], chosen: boolean): Problem[] {
  const main = dirname(tops[0]?.project.top.path ?? "") + sep;
  return tops.flatMap(({ project }) => {
    const unused = !chosen && dirname(project.top.path).startsWith(main) && !hasLeads(project);
    const broken = unused ? project.problems.filter(({ code }) => BREAKAGE.has(code)) : [];
    if (broken.length === 0) return project.problems;
    const message = `nothing inputs this file, and it has ${counted(broken.length, "fault")}: check it alone to see them, or delete it, or ignore it in qmtrack.json`;
    return [
      ...project.problems.filter(({ code }) => !BREAKAGE.has(code)),
      problem("broken-unused-file", { file: project.top.file, line: 0 }, message),
    ];
  });
}
