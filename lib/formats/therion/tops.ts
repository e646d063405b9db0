import { basename, dirname } from "node:path";
import { lastLevel } from "../../model/survey/names";
import { stemOf } from "../files/file-names";
import { candidateTops } from "./candidate-tops";
import type { Loader } from "./load";
import type { ParsedFile } from "./parsed";
import { type PlacedPoint, Project, type TherionSurvey } from "./project";

/** A project as a reading takes it. */
export interface Top {
  project: Project;
  /** The names of its surveys that are copies of an earlier project's. */
  copies: ReadonlySet<string>;
}

/** A survey is a copy when this share of its first legs was read before, under the same name. */
const COPIED_SHARE = 1 / 2;

function pointKey({ scrap, note, scope }: PlacedPoint): string {
  const own = lastLevel(scope);
  return `${own} ${scrap.name} ${note.x} ${note.y} ${note.comment}`;
}

function legKeys({ name, sample }: TherionSurvey): string[] {
  const own = lastLevel(name).toLowerCase();
  return sample.map((leg) => `${own} ${leg}`);
}

/** What the projects that were taken so far hold. */
class EarlierProjects {
  readonly paths = new Set<string>();
  readonly names = new Set<string>();
  private readonly legs = new Set<string>();
  private readonly points = new Set<string>();

  add(project: Project): void {
    for (const point of project.points) this.points.add(pointKey(point));
    for (const path of project.parsed.keys()) this.paths.add(path);
    for (const survey of project.surveys.values()) {
      this.names.add(survey.name);
      for (const key of legKeys(survey)) this.legs.add(key);
    }
  }

  hasPoint(point: PlacedPoint): boolean {
    return this.points.has(pointKey(point));
  }

  hasSurvey(survey: TherionSurvey): boolean {
    if (this.legs.size === 0 || survey.sample.length === 0) return false;
    const copied = legKeys(survey).filter((key) => this.legs.has(key));
    return copied.length >= survey.sample.length * COPIED_SHARE;
  }

  /** Whether a project only repeats these. One with no legs is judged by its leads. */
  hasAllOf({ surveys, points, notes, overlaps }: Project): boolean {
    const withLegs = [...surveys.values()].filter(({ sample }) => sample.length > 0);
    if (withLegs.length > 0) return withLegs.every((survey) => this.hasSurvey(survey));
    const drawsNewLead = points.some((point) => !this.hasPoint(point));
    const flagsLead = notes.some(({ note }) => note.flags.has("continuation"));
    if (drawsNewLead || flagsLead) return false;
    return overlaps || points.length > 0;
  }

  /** Two projects may each call their outermost survey `main`. */
  sharesNameWith({ surveys }: Project): boolean {
    return [...surveys.keys()].some((name) => name !== "" && this.names.has(name));
  }
}

/** A name to put around a project: its folder's, else its file's. */
function freePrefix({ path, file }: ParsedFile, taken: ReadonlySet<string>): string {
  const options = [basename(dirname(path)), stemOf(file), file].map((name) =>
    name.replace(/[^\p{L}\p{N}_-]/gu, "_"),
  );
  return options.find((name) => !taken.has(name)) ?? "";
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
): Top[] {
  const tops: Top[] = [];
  const earlier = new EarlierProjects();
  const taken = earlier.paths;
  const all = chosen
    ? paths.flatMap((path) => loader.load(path) ?? [])
    : candidateTops(loader, paths).filter(({ file }) => !copiedFiles.has(file));
  for (const top of all) {
    if (taken.has(top.path)) continue;
    let project = new Project(loader, top, { taken });
    if (!chosen && earlier.hasAllOf(project)) continue;
    if (earlier.sharesNameWith(project)) {
      const prefix = freePrefix(top, earlier.names);
      earlier.names.add(prefix);
      project = new Project(loader, top, { taken, prefix });
    }
    if (!chosen) project.points = project.points.filter((point) => !earlier.hasPoint(point));
    const copies = [...project.surveys.values()].filter((survey) => earlier.hasSurvey(survey));
    tops.push({ project, copies: new Set(copies.map(({ name }) => name)) });
    // Most repositories have one project, and nothing to compare it with.
    if (top === all.at(-1)) break;
    earlier.add(project);
  }
  return tops;
}
