import type { Problem } from "../../base/problems/problem";
import { joinNames } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";
import type { RepositoryFiles } from "../files/files";
import type { CaveClue } from "../interface/cave-clue";
import type { FormatReading, ReadRequest } from "../interface/format";
import type { DatedLeg, Ties } from "../interface/ties";
import { isMadeFrom, type NamedModel, withoutRepeats, withPrefixes } from "./choose";
import { THREE_D_FILE } from "./file-names";
import { foreignFiles, notIncluded } from "./foreign";
import { loadModel, type Model } from "./model";
import { notices } from "./notices";
import type { ModelStation } from "./passages";

function cluesOf({ surveys, prefix, file }: NamedModel): CaveClue[] {
  return Array.from(surveys, ([name, { dates, anchored, marksEntrance }]) => ({
    survey: joinNames(prefix, name),
    file,
    top: file,
    title: "",
    caveName: "",
    declared: true,
    underground: dates.size > 0,
    anchored,
    marksEntrance,
  }));
}

function surveysOf({ surveys, prefix, file }: NamedModel): Omit<Survey, "cave">[] {
  return Array.from(surveys, ([name, { stations, dates }]) => {
    // All the trips of a Compass cave are one survey here, which then has no one date.
    const [date = null] = dates.size === 1 ? dates : [];
    return {
      name: joinNames(prefix, name),
      format: "processed",
      title: "",
      date,
      team: [],
      file,
      line: 0,
      stations,
    };
  });
}

function inFull(stations: ModelStation[], prefix: string): string[] {
  return stations.map(({ name }) => joinNames(prefix, name));
}

function joinsOf({ places, legs, prefix }: NamedModel): string[][] {
  const between = legs
    .map(({ ends }) => ends.flat())
    .filter(([a, ...rest]) => rest.some((b) => b.survey !== a!.survey));
  return [...places.filter(({ length }) => length > 1), ...between].map((stations) =>
    inFull(stations, prefix),
  );
}

function datedLegsOf({ legs, prefix }: NamedModel): DatedLeg[] {
  return legs.map(({ ends, survey, date, duplicate }) => {
    const own = (stations: ModelStation[]): string[] =>
      inFull(
        stations.toSorted((a, b) => Number(b.survey === survey) - Number(a.survey === survey)),
        prefix,
      );
    return { ends: [own(ends[0]), own(ends[1])], survey: joinNames(prefix, survey), date, duplicate };
  });
}

function tiesOf(models: NamedModel[]): Ties {
  return {
    // A `.3d` does not show where a survey sets out, which suggestions from ties rest on. Its dated legs serve instead.
    equates: [],
    legs: [],
    datedLegs: () => models.flatMap(datedLegsOf),
    byProject: () => models.map((model) => ({ top: model.file, joins: joinsOf(model), surfaceStations: [] })),
  };
}

/** Tells of Compass and Walls files, and reads each `.3d` that has surveys which no source file gives. */
export function readProcessed(files: RepositoryFiles, { paths, chosen, before }: ReadRequest): FormatReading {
  const sourceClues = before.flatMap(({ clues = [] }) => clues);
  const lowerNames = (clues: CaveClue[]): Set<string> =>
    new Set(clues.map(({ survey }) => survey.toLowerCase()));
  const surveyed = lowerNames(sourceClues.filter(({ underground }) => underground));
  // A `.svx` that only includes Compass files gives no station, and so is no source.
  const hasSources = surveyed.size > 0;
  const sources = [...files.read];
  const foreign = foreignFiles(files, paths);
  const unread = notIncluded(files, foreign);
  for (const { file } of unread) files.read.add(file);

  const isCandidate = (path: string): boolean =>
    hasSources ? isMadeFrom(files.nameOf(path), unread, sources) : before.length === 0 || foreign.length > 0;
  const doubles = ({ surveys }: Model): boolean =>
    [...surveys.keys()].some((name) => name !== "" && surveyed.has(name.toLowerCase()));
  const problems: Problem[] = [];
  const loaded = (chosen?.length ? chosen : paths)
    .filter((path) => THREE_D_FILE.test(path) && isCandidate(path))
    .flatMap((path) => loadModel(files, path, problems) ?? [])
    .filter((model) => model.legs.length > 0 && !doubles(model));
  const models = withPrefixes(withoutRepeats(loaded), hasSources ? lowerNames(sourceClues) : new Set());

  return {
    clues: models.flatMap(cluesOf),
    ties: tiesOf(models),
    models: models.map(({ file, prefix, bytes }) => ({ file, prefix, bytes })),
    inCaves: (caves) => ({
      surveys: models
        .flatMap(surveysOf)
        .map((survey) => ({ ...survey, cave: caves.caveOf(survey.file, survey.name, survey.file) })),
      qms: [],
      problems: [...problems, ...notices(unread, models, hasSources)],
    }),
  };
}
