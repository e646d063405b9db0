import type { Survey } from "../../model/survey/survey";
import { gatherOnlyInCopies } from "../files/copies/messages";
import type { Copies } from "../files/copies/find-copies";
import type { RepositoryFiles } from "../files/files";
import type { FormatReading } from "../interface/format";
import { cluesOf, tiesOf } from "./clues";
import { type Continuation, continuationsOf } from "./continuations";
import { therionCopies } from "./copies";
import { declaredDecoding } from "./encoding";
import { isTemporary } from "./file-names";
import { isLegendSymbol, legendNotes } from "./legend";
import { Loader } from "./load";
import { looseDrawings } from "./loose-drawings";
import { qmsOf } from "./qms";
import { repeatsNote } from "./repeats";
import type { Revive } from "./scanner";
import { reviveTicked } from "./ticked";
import { findTops, type FoundTops, type Top } from "./tops";
import { withoutTwins } from "./twins";
import { problemsOf } from "./unused";

function readProjects(
  loader: Loader,
  paths: string[],
  chosen: boolean,
): FoundTops & { copied: Copies; unreached: string[] } {
  const wanted = chosen ? paths : paths.filter((path) => !isTemporary(loader.files.nameOf(path)));
  const copied = therionCopies(loader, chosen ? [] : wanted);
  const found = findTops(loader, wanted, chosen, copied.files);
  const isReached = (path: string): boolean =>
    found.reached.has(path) || copied.reached.has(loader.files.nameOf(path));
  return { ...found, copied, unreached: wanted.filter((path) => !isReached(path)) };
}

/** The projects among the Therion files at `paths`; or, if they are `chosen`, each of them as a top-level file. */
export function readTops(files: RepositoryFiles, paths: string[], chosen: boolean, revive?: Revive): Top[] {
  return readProjects(new Loader(files, revive), paths, chosen).tops;
}

export function readTherion(files: RepositoryFiles, paths: string[], chosen: boolean): FormatReading {
  const loader = new Loader(files, reviveTicked);
  const { tops, copied, unreached, repeats, onlyInCopies } = readProjects(loader, paths, chosen);
  const loose = looseDrawings(loader, unreached, tops);
  const commented = new Map<string, Set<string>>();
  for (const { note, station } of tops.flatMap(({ project }) => project.notes))
    if (note.comment !== "" || note.flags.has("continuation"))
      commented.set(station.survey, (commented.get(station.survey) ?? new Set<string>()).add(station.name));
  const clues = new Map(tops.flatMap((top) => [...cluesOf(top)]));

  return {
    toText: declaredDecoding,
    clues: [...clues.values()],
    ties: tiesOf(tops),
    topFiles: async () =>
      (await import("./top-files")).therionTopFiles(
        files,
        tops.map(({ project }) => project),
      ),
    inCaves(caves, earlier) {
      const surveys = new Map<string, Survey>();
      for (const [{ name, date, team, file, line, stations }, { top, title, translations }] of clues)
        surveys.set(name, {
          name,
          format: "therion",
          cave: caves.caveOf(file, name, top),
          title,
          ...(translations && { translations }),
          date: date?.iso ?? null,
          team: [...team],
          file,
          line,
          stations: files.cache.sameStations(`therion ${name}`, [...stations]),
          commented: [...(commented.get(name) ?? [])],
        });
      const symbols: Continuation[] = [];
      const points = new Map(
        tops.flatMap(({ project }) => {
          const leads: Continuation[] = [];
          for (const each of continuationsOf(project, chosen))
            (isLegendSymbol(each, project) ? symbols : leads).push(each);
          return qmsOf(project, leads);
        }),
      );
      const found = [...points.keys()];
      const shared = new Map(earlier.surveys.map(({ name, cave }) => [name, cave]));
      const caveOf = (survey: string, file: string): string =>
        shared.get(survey) || surveys.get(survey)?.cave || caves.fallback(file, survey);
      for (const qm of found) {
        qm.cave = caveOf(qm.survey, qm.file);
        const survey = surveys.get(qm.survey);
        qm.surveyTitle = survey?.title;
        if (survey?.translations) qm.translations = { ...qm.translations, surveyTitle: survey.translations };
      }
      const {
        qms,
        repeats: twins,
        listedAs,
      } = withoutTwins(found, earlier.qms, (name) => surveys.get(name)?.file);
      for (const [lead, twin] of listedAs) points.set(twin, points.get(twin) ?? points.get(lead));
      const projects = tops.map(({ project }) => project);
      for (const { name } of earlier.surveys) surveys.delete(name);
      return {
        surveys: [...surveys.values()],
        qms,
        mentioned: async () => (await import("./mentioned")).mentionedLeads(files, projects, caveOf),
        pictures: async () =>
          (await import("./pictures")).drawnPictures(files, projects, [...earlier.qms, ...qms], points),
        problems: [
          ...problemsOf(tops, chosen),
          ...copied.problems,
          ...gatherOnlyInCopies(onlyInCopies),
          ...loose.problems,
          ...repeatsNote([...repeats, ...loose.repeats, ...twins]),
          ...legendNotes(symbols),
          ...qms.flatMap((qm) => qm.problems),
        ],
      };
    },
  };
}
