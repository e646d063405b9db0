import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { joinNames, surveyOfStation } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import type { TopFile } from "../interface/processing";
import { isThconfig } from "./file-names";
import { flatten, type Flattened, written } from "./flatten";
import { IniFiles, type IniSetting } from "./ini";
import { therionOn } from "./program";
import type { Project } from "./project";

/** Beyond the main project, only this many without leads are processed: they merely add to the map. */
const MOST_WITHOUT_LEADS = 5;

function hasPassage({ surveys }: Project): boolean {
  return [...surveys.values()].some(({ underground }) => underground);
}

function hasLeads({ points, notes }: Project): boolean {
  return points.length > 0 || notes.some(({ note }) => note.flags.has("continuation"));
}

/** Each run takes `therion` a second or more, so small projects with neither leads nor a fixed point are left out. */
function worthProcessing(projects: Project[]): Project[] {
  const hasLeadsAtFixedPoints = (project: Project): boolean =>
    hasLeads(project) && project.anchors.length > 0;
  const withoutPassage = projects.filter((project) => !hasPassage(project) && hasLeadsAtFixedPoints(project));
  const [main, ...others] = [...projects.filter(hasPassage), ...withoutPassage];
  if (!main) return [];
  const onlyForTheMap = others
    .filter((project) => !hasLeads(project) && project.anchors.length > 0)
    .slice(0, MOST_WITHOUT_LEADS);
  return [main, ...others.filter((project) => hasLeads(project) || onlyForTheMap.includes(project))];
}

function systemsOf({ lines, system }: Flattened): string[] {
  const named = lines.flatMap((line) => /(?:^| -)cs "?([^ "]+)/.exec(line)?.[1] ?? []);
  return system ? [system, ...named] : named;
}

function digestOf({ lines, system, imports }: Flattened, settings: IniSetting[]): string {
  const hash = createHash("sha256").update(`${system}\n${lines.join("\n")}`);
  for (const { tokens } of settings) hash.update(`\n${written(tokens)}`);
  for (const { path } of imports) {
    try {
      hash.update(readFileSync(path));
    } catch {
      hash.update("unreadable");
    }
  }
  return hash.digest("base64url");
}

function* stationsOf({ surveys, prefix }: Project): Generator<string> {
  for (const { name, underground, stations } of surveys.values())
    if (underground)
      for (const station of stations) yield joinNames(name, station).slice(prefix ? prefix.length + 1 : 0);
}

function* surveysOf({ surveys, prefix }: Project): Generator<string> {
  for (const { name, imported, stations } of surveys.values()) {
    if (imported || stations.size === 0) continue;
    const own = name.slice(prefix ? prefix.length + 1 : 0);
    yield own;
    // In full, a station with a dot in its name reads as one of a survey further in.
    for (const station of stations) if (station.includes(".")) yield joinNames(own, surveyOfStation(station));
  }
}

/** The Therion projects that are worth giving to `therion`, the fullest first. */
export function therionTopFiles(files: RepositoryFiles, projects: Project[]): TopFile[] {
  const inis = new IniFiles(files);
  return worthProcessing(projects).map((project) => {
    const { path, file } = project.top;
    const { data, reached } = flatten(files, path, isThconfig(path));
    const settings = inis.settingsFor(path, systemsOf(data));
    return {
      file,
      prefix: project.prefix,
      program: therionOn(file, data, settings),
      dataDigest: () => digestOf(data, settings),
      files: reached,
      imports: data.imports,
      exportsAnyName: true,
      escape: null,
      stations: () => stationsOf(project),
      surveys: () => surveysOf(project),
      drawings: [...new Set(project.points.map(({ note }) => note.file))],
    };
  });
}
