import { oneLine } from "../../base/text/printable";
import { dayOf } from "../../model/qm/events";
import { ownStation } from "../../model/qm/qm";
import { reversed, surveyOfStation } from "../../model/survey/names";
import type { EditableFile } from "../files/editable-file";
import { type Change, Skipped, type Writer } from "../interface/writing";
import { isStillLine } from "../writing/as-ingested";
import { cutTo, recordOf } from "../writing/record";
import { STATION_NAME } from "./corrections";
import { isCommentOf, stationTaken } from "./new-leads";
import {
  checkLength,
  comment,
  lineNow,
  type Open,
  type Place,
  placesOf,
  save,
  wholeWordsEncoder,
  wordsOf,
} from "./place";
import { type Command, scanCommands } from "./scanner";
import { claimStation, commandsOfSurvey, isClaimed } from "./station-room";
import { quotable } from "./text";
import { commentedOut, endOfWords, UNFLAG, unticked } from "./ticked";
import { correctedPlaces, correctionComments } from "./write-correction";
import type { Encoder } from "./written-text";

/** A line has a greatest length for Therion and for the reader. The QM's history keeps the whole note. */
const LONGEST_NOTE = 1000;

/** The station that pushed a lead as `station@survey.cave`. One that is not in the data is taken to be the last level. */
function pushedToStation({ qm, stations }: Change): string | null {
  const station = qm.outcome === "pushed" ? qm.resolutionStation : null;
  if (!station) return null;
  const [found] = stations.findDotted(station, { name: qm.survey, cave: qm.cave });
  const survey = found?.name === station ? found.survey.name : surveyOfStation(station);
  return `${station.slice(survey.length + 1)}@${reversed(survey)}`;
}

/** The end of a completed lead's line, in the form that `unticked` reads. Null for an open lead. */
function tickComment(change: Change, encode: Encoder): string | null {
  const { qm, decision } = change;
  const pushedTo = pushedToStation(change);
  if (!decision || qm.status === "open") return null;
  if (pushedTo && encode(pushedTo).includes("?"))
    throw new Skipped(`the file's encoding cannot hold "${pushedTo}"`);
  const { by, note } = decision;
  const outcome = qm.outcome === "dead-end" ? "dead end" : pushedTo ? `pushed to ${pushedTo}` : "pushed";
  const cut = cutTo(oneLine(note ?? ""), LONGEST_NOTE);
  const name = oneLine(by).replaceAll(":", "");
  return comment(`Ticked ${dayOf(decision)} by ${name}: ${outcome}${cut && `; ${cut}`}`, encode);
}

/** A point has no flag to clear, so it becomes a comment. `not` works only in the command that sets the flag. */
function ticked(lines: readonly string[], isPoint: boolean, record: string): string[] {
  if (isPoint) return (commentedOut(lines).join("\n") + record).split("\n");
  const command = lines.join("\n");
  const end = endOfWords(command);
  return (command.slice(0, end) + UNFLAG + command.slice(end) + record).split("\n");
}

/** Therion would stop at a `join` of a point that has become a comment. */
function checkUnreferenced(words: readonly string[], files: readonly EditableFile[]): void {
  const id = words.includes("-id") ? words[words.indexOf("-id") + 1] : undefined;
  if (id === undefined) return;
  const refers = ([keyword = "", ...rest]: string[]): boolean =>
    keyword === "join" && rest.some((word) => word.split(/[@:]/)[0] === id);
  if (files.some(({ raw }) => scanCommands(raw.join("\n")).map(wordsOf).some(refers)))
    throw new Skipped(`a join refers to its point by the id "${id}": remove that first`);
}

/** The lines of one of a lead's places with its tick, or without for a lead that is open. */
function decided(place: Place, change: Change, places: readonly Place[], open: Open): string[] {
  const { file, name, line } = place;
  // The reader takes two places for one lead only if their records read the same.
  const files = places.map((each) => each.file);
  const record = tickComment(change, wholeWordsEncoder(file, "comment", files));
  const { lines } = unticked(place.lines);
  if (record === null) return lines;
  const words = wordsOf(scanCommands(lines.join("\n"))[0]);
  if (words[0] === "revise")
    throw new Skipped(
      `the revise at line ${line} of ${name} refers to its point by the id "${words[1]?.split("@")[0]}", and Therion would stop there once the point is a comment: move its options to the point, and remove it`,
    );
  if (words[0] === "point" && words.includes("-id"))
    checkUnreferenced(words, [file, open(change.survey?.file ?? name)]);
  return ticked(lines, words[0] === "point", record);
}

const writeChange: Writer = (change, open) => {
  const { inFile, decision, correction } = change;
  const found = placesOf(inFile, open);
  // Every place is checked before any is edited: half a tick would leave the lead in Therion's list.
  let places = correction ? correctedPlaces(found, change, correction) : found;
  if (decision) places = places.map((place) => ({ ...place, lines: decided(place, change, found, open) }));
  for (const { lines } of places) checkLength(lines);
  for (const place of places) save(place);
  const movedTo = correction?.fields.nearestStation;
  if (movedTo !== undefined) claimStation(movedTo, open(inFile.file));
};

/** The end of the last centreline that names the station. After `station-names`, a name would mean another station. */
function centrelineEnd(commands: readonly Command[], station: string): Command | undefined {
  let found: Command | undefined;
  let [names, renames] = [false, false];
  for (const command of commands) {
    const words = wordsOf(command);
    const [keyword = "", second] = words;
    if (/^cent(re|er)line$/.test(keyword)) [names, renames] = [false, words.includes("-station-names")];
    names ||= keyword === station || second === station;
    renames ||= keyword === "station-names";
    if (/^endcent(re|er)line$/.test(keyword) && names && !renames) found = command;
  }
  return found;
}

const writeNewLead: Writer = (change, open) => {
  const { inFile, added, correction, survey } = change;
  if (!added || !survey) throw new Skipped(`its survey, ${inFile.survey}, is no longer in the files`);
  const file = open(inFile.file);
  const encode = wholeWordsEncoder(file, "command");
  const station = ownStation(inFile);
  if (!STATION_NAME.test(station))
    throw new Skipped(`"${station}" is not a name that Therion allows a station`);
  const commands = commandsOfSurvey(file, survey.line);
  const end = centrelineEnd(commands, station);
  const before = (end ?? commands.at(-1))?.firstLine ?? 0;
  const isThere = ([keyword, first, text]: string[]): boolean =>
    keyword === "station" && first === station && !!text;
  const madeFrom = isCommentOf(station, added.sourceLine) ? added.sourceLine : null;
  const replaced = commands.find(
    (command) =>
      isThere(wordsOf(command)) && madeFrom && isStillLine(madeFrom, lineNow(file, command.firstLine)),
  );
  // A restore can bring a second new lead for the station, which would replace the first.
  const isTaken =
    isClaimed(inFile.nearestStation, file) ||
    commands.some((command) => command !== replaced && isThere(wordsOf(command)));
  if (isTaken || (survey.commented.includes(station) && !replaced)) throw new Skipped(stationTaken(station));

  const quoted = (text: string): string => `"${encode(quotable(oneLine(text)))}"`;
  const flagged = `station ${station} ${quoted(inFile.description)} continuation attr code ${quoted(inFile.grade)}`;
  const corrections = correction ? correctionComments(correction, inFile, encode) : "";
  const line = flagged + comment(recordOf(added), encode) + corrections;
  const record = tickComment(change, encode);
  const lines = record === null ? [line] : ticked([line], false, record);
  const neighbour = commands.findLast(({ firstLine }) => firstLine < before)?.firstLine ?? before;
  const indent = /^[ \t]*/.exec(file.raw[neighbour - 1] ?? "")?.[0] ?? "";
  const block = end ? lines : ["centreline", ...lines.map((text) => `  ${text}`), "endcentreline"];
  checkLength(lines);
  claimStation(inFile.nearestStation, file);
  file.addRawAfter(before - 1, ...block.map((text) => indent + text));
};

export const writeTherion: Writer = (change, open, config) =>
  (change.added ? writeNewLead : writeChange)(change, open, config);
