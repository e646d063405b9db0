import { basename, dirname } from "node:path";
import { lastLevel } from "../../model/survey/names";
import { stemOf } from "../files/file-names";
import { INPUT_EXTENSIONS, isThconfig } from "./file-names";
import type { Loader } from "./load";
import type { ParsedFile } from "./parsed";
import { type PlacedPoint, Project, type TherionSurvey } from "./project";

/** A project as a reading takes it. */
export interface Top {
  project: Project;
  /** The names of its surveys that are copies of an earlier project's. */
  copies: ReadonlySet<string>;
}

/** A thconfig that only names one file adds nothing to that file. */
function joinsData({ items }: ParsedFile): boolean {
  const data = items.filter(
    (item) => item.kind !== "select" && (item.kind !== "input" || item.within !== "config"),
  );
  return data.length > 1;
}

/** The `.th` files and thconfigs that nothing inputs, those that reach most first. Drawings are counted unread. */
function candidates(loader: Loader, paths: string[]): ParsedFile[] {
  const own = paths
    .flatMap((path) => (/\.th$/i.test(path) || isThconfig(path) ? (loader.load(path) ?? []) : []))
    .filter((parsed) => !isThconfig(parsed.path) || joinsData(parsed));
  const inputs = new Map<string, string[]>();
  const queue = new Map(own.map((parsed) => [parsed.path, parsed]));
  for (const [path, { items }] of queue) {
    const targets = items.flatMap((item) => {
      if (item.kind !== "input" || item.within === "config") return [];
      const found = loader.files.find(path, item.target, ...INPUT_EXTENSIONS);
      if (found.kind !== "file") return [];
      const parsed = /\.th2$/i.test(found.path) ? null : loader.load(found.path, item.within);
      if (parsed && !queue.has(found.path)) queue.set(found.path, parsed);
      return [found.path];
    });
    inputs.set(path, targets);
  }
  const input = new Set([...inputs.values()].flat());
  const covered = new Set<string>();
  const sized: { parsed: ParsedFile; size: number }[] = [];
  // The second round finds files that only input one another.
  for (const looped of [false, true])
    for (const parsed of own) {
      if (looped ? covered.has(parsed.path) : input.has(parsed.path)) continue;
      const reach = new Set([parsed.path]);
      for (const path of reach) for (const target of inputs.get(path) ?? []) reach.add(target);
      for (const path of reach) covered.add(path);
      sized.push({ parsed, size: reach.size });
    }
  return sized.sort((a, b) => b.size - a.size).map(({ parsed }) => parsed);
}

function pointKey({ scrap, note, scope }: PlacedPoint): string {
  const own = lastLevel(scope);
  return `${own} ${scrap.name} ${note.x} ${note.y} ${note.comment}`;
}

function legKeys({ name, sample }: TherionSurvey): string[] {
  const own = lastLevel(name).toLowerCase();
  return sample.map((leg) => `${own} ${leg}`);
}

/**
 * The projects among the files of a folder, or those `chosen`. A file belongs to the fullest project that reaches it.
 * A survey with the name and first legs of one already read is a copy, and a project with nothing else is left out.
 */
export function findTops(loader: Loader, paths: string[], chosen: boolean): Top[] {
  const tops: Top[] = [];
  const taken = new Set<string>();
  const legs = new Set<string>();
  const names = new Set<string>();
  const drawn = new Set<string>();
  const all = chosen ? paths.flatMap((path) => loader.load(path) ?? []) : candidates(loader, paths);
  for (const top of all) {
    if (taken.has(top.path)) continue;
    let project = new Project(loader, top, { taken });
    const isCopy = (survey: TherionSurvey): boolean =>
      legs.size > 0 &&
      survey.sample.length > 0 &&
      legKeys(survey).filter((key) => legs.has(key)).length * 2 >= survey.sample.length;
    const surveyed = [...project.surveys.values()].filter(({ sample }) => sample.length > 0);
    const isNew = (point: PlacedPoint): boolean => chosen || !drawn.has(pointKey(point));
    const ownLeads =
      project.points.some(isNew) || project.notes.some(({ note }) => note.flags.has("continuation"));
    const repeats = surveyed.some(isCopy) || (!ownLeads && (project.overlaps || project.points.length > 0));
    if (!chosen && repeats && surveyed.every(isCopy)) continue;
    // Two projects may each call their outermost survey `main`.
    if ([...project.surveys.keys()].some((name) => name !== "" && names.has(name))) {
      const options = [basename(dirname(top.path)), stemOf(top.file), top.file].map((name) =>
        name.replace(/[^\p{L}\p{N}_-]/gu, "_"),
      );
      const prefix = options.find((name) => !names.has(name)) ?? "";
      names.add(prefix);
      project = new Project(loader, top, { taken, prefix });
    }
    project.points = project.points.filter(isNew);
    const surveys = [...project.surveys.values()];
    tops.push({ project, copies: new Set(surveys.filter(isCopy).map(({ name }) => name)) });
    if (top === all.at(-1)) break;
    for (const point of project.points) drawn.add(pointKey(point));
    for (const path of project.parsed.keys()) taken.add(path);
    for (const survey of surveys) {
      names.add(survey.name);
      for (const key of legKeys(survey)) legs.add(key);
    }
  }
  return tops;
}
