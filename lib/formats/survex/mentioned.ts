import { flatMapInTurns } from "../../base/in-turns";
import type { UnlistedLead } from "../../model/qm/qm";
import { joinNames } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import type { Caves } from "../interface/cave-clue";
import { type Guess, guessLeads } from "../prose/guesses";
import { firstStation } from "../prose/stations";
import type { ParsedFile } from "./parsed";
import { Parsing } from "./parsing";
import type { Placement } from "./place";
import { remarksOf, type SurvexRemark } from "./remarks";
import type { LinkedSurvey } from "./surveys";

/** A parsed file lasts until its text changes, and so do its guesses. */
const judged = new WeakMap<ParsedFile, Guess<SurvexRemark>[]>();

/** So do the leads at each of its places, while the surveys stay as they are. */
const placed = new WeakMap<Placement, { parsed: ParsedFile; leads: UnlistedLead[] }>();

function guessesIn(files: RepositoryFiles, { path, file, parsed }: Placement): Guess<SurvexRemark>[] {
  let guesses = judged.get(parsed);
  if (guesses) return guesses;
  const decoded = files.text(path);
  if (!decoded) return [];
  judged.set(parsed, (guesses = guessLeads(remarksOf(parsed, new Parsing(file, decoded.text)))));
  return guesses;
}

/** Every possible lead in the remarks of placed files, whether or not it has a QM line. */
export function mentionedLeads(
  files: RepositoryFiles,
  placements: Placement[],
  surveys: Map<string, LinkedSurvey>,
  caves: Caves,
): Promise<UnlistedLead[]> {
  const stationIn = (survey: string, names: string[]): string[] => {
    const found = firstStation(names, surveys.get(survey)?.survey.stations ?? []);
    return found === undefined ? [] : [joinNames(survey, found)];
  };
  const leadsIn = (placement: Placement): UnlistedLead[] => {
    const { file, parsed, prefix, top } = placement;
    return guessesIn(files, placement).map(({ remark, named, ...said }): UnlistedLead => {
      const { part, lastEnded } = remark.stretch;
      const isOutsideSurveys = part.path === "" && part.legs === "none";
      const home = isOutsideSurveys ? (lastEnded ?? parsed.parts.find(({ begun }) => begun) ?? part) : part;
      const survey = joinNames(prefix, home.path);
      const stands = remark.stands.flatMap((name) =>
        stationIn(joinNames(prefix, joinNames(name.rooted ? "" : part.path, name.survey)), [name.last]),
      );
      const [station = null] = [...stationIn(survey, named), ...stands];
      const cave = caves.caveOf(file, survey, top) || caves.fallback(file, survey);
      return { cave, survey, file, line: remark.line, ...said, station };
    });
  };
  return flatMapInTurns(placements, (placement) => {
    const { parsed } = placement;
    if (placed.get(placement)?.parsed !== parsed)
      placed.set(placement, { parsed, leads: leadsIn(placement) });
    return placed.get(placement)!.leads;
  });
}
