import { appendTo } from "../../base/append-to";
import type { SurveyDate } from "../../model/survey/date";
import { joinNames } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";
import type { ReadCache } from "../files/cache";
import type { CaveClue } from "../interface/cave-clue";
import type { SurveyPart } from "./parsed";
import type { Placement } from "./place";

/** A survey, put together from every file that speaks of it. */
export interface LinkedSurvey {
  survey: Survey;
  clue: CaveClue;
  /** Surveys of the same name under other top-level files, which may be other caves. */
  namesakes: CaveClue[];
  date: SurveyDate | null;
  /** What its own file says, and where that file stands. */
  part: SurveyPart;
  placement: Placement;
}

interface Piece {
  part: SurveyPart;
  placement: Placement;
}

function weight({ part }: Piece): number {
  return (part.begun ? 2 : 0) + (part.legs === "none" ? 0 : 1);
}

// Searching a survey for this many stations is cheaper than making a set of it.
const FEW = 8;

/** Other files mostly just equate a few stations that the survey's own file has, whose array then serves. */
function stationsOf(main: SurveyPart, parts: SurveyPart[]): string[] {
  const addsNone = (part: SurveyPart): boolean =>
    part === main ||
    (part.stations.length <= FEW && part.stations.every((name) => main.stations.includes(name)));
  if (parts.length <= FEW && parts.every(addsNone)) return main.stations;
  const all = new Set<string>();
  for (const part of parts) for (const name of part.stations) all.add(name);
  return [...all];
}

function hasQms({ part, placement }: Piece): boolean {
  return placement.parsed.qms.some((qm) => qm.part === part);
}

/** What the pieces under the same top-level file as `main` say. */
function clueOf(survey: string, main: Piece, pieces: Piece[]): CaveClue {
  const { file, top, parsed } = main.placement;
  const clue: CaveClue = {
    survey,
    file,
    top,
    title: main.part.title,
    caveName: parsed.caveName,
    declared: weight(main) > 0,
    underground: false,
    anchored: false,
    marksEntrance: false,
  };
  for (const { part, placement } of pieces) {
    if (placement.top !== top) continue;
    clue.title ||= part.title;
    clue.underground ||= part.legs === "underground";
    clue.anchored ||= part.anchored;
    clue.marksEntrance ||= part.marksEntrance;
  }
  return clue;
}

/** Another top-level file's survey of the same name counts if it has QMs, or if that file is the fuller. */
function namesakesOf(survey: string, main: Piece, pieces: Piece[]): CaveClue[] {
  const fullestTop = pieces[0]?.placement.top;
  const counts = (piece: Piece): boolean =>
    piece.placement.top === fullestTop
      ? piece.part.begun
      : piece.part.legs === "underground" && hasQms(piece);
  return pieces
    .filter((piece) => piece.placement.top !== main.placement.top && counts(piece))
    .map((piece) => clueOf(survey, piece, pieces));
}

function link(name: string, pieces: Piece[], cache: ReadCache): LinkedSurvey {
  const main = pieces.reduce((best, piece) => (weight(piece) > weight(best) ? piece : best));
  const { part, placement } = main;
  const parts = [part];
  for (const piece of pieces) if (piece !== main) parts.push(piece.part);

  const team = new Set<string>();
  for (const each of parts) for (const person of each.team) team.add(person);
  const date =
    parts.find((each) => each.date)?.date ?? part.inheritedDate ?? (part.begun ? placement.date : null);
  const title = parts.find((each) => each.title !== "")?.title ?? "";
  const { file } = placement;
  return {
    namesakes: pieces.length > 1 ? namesakesOf(name, main, pieces) : [],
    survey: {
      name,
      cave: "",
      title,
      date: date?.iso ?? null,
      format: "survex",
      team: [...team],
      file,
      line: part.line,
      ...(weight(main) === 0 && { onlyReferredTo: true }),
      stations: cache.sameStations(name, stationsOf(part, parts)),
    },
    clue: clueOf(name, main, pieces),
    date,
    part,
    placement,
  };
}

/** The surveys of the placed files, by full name, in reading order. Their caves are still to be set. */
export function linkSurveys(placements: Placement[], cache: ReadCache): Map<string, LinkedSurvey> {
  const pieces = new Map<string, Piece[]>();
  for (const placement of placements)
    for (const part of placement.parsed.parts) {
      const { qms } = placement.parsed;
      const says = part.begun || part.stations.length > 0 || part.anchored || part.title !== "" || part.date;
      if (!says && part.team.length === 0 && !qms.some((qm) => qm.part === part)) continue;
      const name = joinNames(placement.prefix, part.path);
      appendTo(pieces, name, { part, placement });
    }
  const surveys = new Map<string, LinkedSurvey>();
  for (const [name, own] of pieces) surveys.set(name, link(name, own, cache));
  return surveys;
}
