import { basename, dirname } from "node:path";
import type { Problem } from "../../base/problems/problem";
import { stemOf } from "../files/file-names";
import { candidateTops } from "./candidate-tops";
import { hasLeads } from "./continuations";
import { EarlierProjects } from "./earlier-projects";
import type { Loader } from "./load";
import type { ParsedFile } from "./parsed";
import { Project } from "./project";
import type { Repeat } from "./repeats";
import { LeadSifter } from "./sift-leads";

/** A project as a reading takes it. */
export interface Top {
  project: Project;
  /** The names of its surveys that are copies of an earlier project's. */
  copies: ReadonlySet<string>;
}

export interface FoundTops {
  tops: Top[];
  /** The absolute path of every file that a project reaches, also one that was left out. */
  reached: ReadonlySet<string>;
  repeats: Repeat[];
  /** The leads that only the copy of a survey has. */
  onlyInCopies: Problem[];
}

/** A name to put around a project: its folder's, else its file's. */
function freePrefix({ path, file }: ParsedFile, taken: ReadonlySet<string>): string {
  const options = [basename(dirname(path)), stemOf(file), file].map((name) =>
    name.replace(/[^\p{L}\p{N}_-]/gu, "_"),
  );
  return options.find((name) => !taken.has(name)) ?? "";
}

/** Whether a project whose leads were sifted has nothing left but what earlier ones gave. */
function addsNothing({ project, copies }: Top, hadLeads: boolean): boolean {
  const hasOwnLegs = [...project.surveys.values()].some(
    ({ name, sample }) => sample.length > 0 && !copies.has(name),
  );
  const repeatsSomething = hadLeads || copies.size > 0 || project.borrowed.length > 0;
  return repeatsSomething && !hasOwnLegs && !hasLeads(project);
}

/**
 * The projects among the files of a folder, or those `chosen`. A file belongs to the fullest project that reaches it.
 * A survey with the name and first legs of one already read is a copy, and a project with nothing else is left out.
 */
export function findTops(
  loader: Loader,
  paths: string[],
  chosen: boolean,
  copiedFiles: ReadonlySet<string>,
): FoundTops {
  const tops: Top[] = [];
  const earlier = new EarlierProjects();
  const sifter = new LeadSifter(earlier);
  const taken = earlier.paths;
  const reached = new Set<string>();
  const all = chosen
    ? paths.flatMap((path) => loader.load(path) ?? [])
    : candidateTops(loader, paths).filter(({ file }) => !copiedFiles.has(file));
  for (const top of all) {
    if (taken.has(top.path)) continue;
    let project = new Project(loader, top, { taken });
    const clashes = earlier.sharesNameWith(project);
    const prefix = clashes ? freePrefix(top, earlier.names) : "";
    if (clashes) project = new Project(loader, top, { taken, prefix });
    for (const path of project.parsed.keys()) reached.add(path);
    const originals = earlier.originalsOf(project);
    const found = { project, copies: new Set(originals.keys()) };
    const hadLeads = hasLeads(project);
    if (tops.length > 0) sifter.sift(project, originals);
    if (!chosen && addsNothing(found, hadLeads)) continue;
    tops.push(found);
    // Most repositories have one project, and nothing to compare it with.
    if (top === all.at(-1)) break;
    earlier.add(project);
    sifter.noteListed(project);
  }
  return { tops, reached, repeats: sifter.repeats, onlyInCopies: sifter.onlyInCopies };
}
