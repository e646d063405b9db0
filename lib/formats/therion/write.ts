import { splitLines } from "../../base/text/lines";
import { oneLine } from "../../base/text/printable";
import { dayOf } from "../../model/qm/events";
import { ownStation, sourceLineOf } from "../../model/qm/qm";
import { reversed, surveyOfStation } from "../../model/survey/names";
import type { EditableFile } from "../files/editable-file";
import { type Change, Skipped, type Writer } from "../interface/writing";
import { isStillLine } from "../writing/as-ingested";
import { recordOf } from "../writing/record";
import { requireWholeWords } from "../writing/whole-words";
import { declaredDecoding } from "./encoding";
import { isCommentOf, stationTaken } from "./new-leads";
import type { Line } from "./parsed";
import { type Command, scanCommands } from "./scanner";
import { commandLines, endOfWords, UNFLAG, unticked } from "./ticked";
import { type Encoder, encoderFor, heldByAll, quotable } from "./written-text";

/** A line has a greatest length for Therion and for the reader. The QM's history keeps the whole note. */
const LONGEST_NOTE = 1000;

/** The encoder for one of the `files` in which a text has to read the same. It skips a change that would lose words. */
function wholeWordsEncoder(file: EditableFile, into: "comment" | "command", files = [file]): Encoder {
  // Therion knows nothing of the setting, and stops at a word that is not in the declared encoding. It skips comments.
  const encoderOf = ({ original, codePage }: EditableFile): Encoder =>
    encoderFor(original, into === "comment" ? codePage : undefined);
  const encoders = files.map(encoderOf);
  const encode = encoderOf(file);
  const remedy = 'save the file as UTF-8, with "encoding utf-8" as its first line';
  return (text) => {
    requireWholeWords(text, (word) => heldByAll(word, encoders), remedy);
    return encode(heldByAll(text, encoders));
  };
}

/** A backslash at the end of a comment would make a comment of the next line too. */
function comment(record: string, encode: Encoder): string {
  return ` # ${encode(record).replace(/\\[ \t]*$/, "\\.")}`;
}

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
  const words = oneLine(note ?? "");
  const cut = words.length > LONGEST_NOTE ? `${words.slice(0, LONGEST_NOTE)}...` : words;
  const name = oneLine(by).replaceAll(":", "");
  return comment(`Ticked ${dayOf(decision)} by ${name}: ${outcome}${cut && `; ${cut}`}`, encode);
}

function wordsOf(command: Command | undefined): string[] {
  return command?.tokens.map(({ text }) => text) ?? [];
}

/** A point has no flag to clear, so it becomes a comment. `not` works only in the command that sets the flag. */
function ticked(lines: readonly string[], isPoint: boolean, record: string): string[] {
  if (isPoint) return (lines.map((line) => line.replace(/^[ \t]*/, "$&#")).join("\n") + record).split("\n");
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

function lineNow({ original, codePage }: EditableFile, line: number): string {
  return splitLines(declaredDecoding(original, codePage).text)[line - 1] ?? "";
}

function checkAsIngested({ file, line, text }: Line, editable: EditableFile): void {
  if (!isStillLine(text, lineNow(editable, line)))
    throw new Skipped(`line ${line} of ${file} has changed since the last ingest`);
}

const writeDecision: Writer = (change, open) => {
  const { inFile, survey } = change;
  const places: Line[] = [{ ...inFile, text: sourceLineOf(inFile) ?? "" }, ...(inFile.alsoAt ?? [])];
  for (const place of places) checkAsIngested(place, open(place.file));
  // The reader takes two places for one lead only if their records read the same.
  const files = places.map(({ file }) => open(file));
  // Every place is checked before any is edited: half a tick would leave the lead in Therion's list.
  const edits = places.map(({ file: name, line }) => {
    const file = open(name);
    const record = tickComment(change, wholeWordsEncoder(file, "comment", files));
    const { lines } = unticked(commandLines(file.raw, line - 1));
    const [command] = scanCommands(lines.join("\n"));
    const words = wordsOf(command);
    if (words[0] === "revise") {
      if (record === null) return { file, line, lines };
      throw new Skipped(
        `the revise at line ${line} of ${name} refers to its point by the id "${words[1]?.split("@")[0]}", and Therion would stop there once the point is a comment: move its options to the point, and remove it`,
      );
    }
    if (!["point", "station"].includes(words[0] ?? "") || command?.fault)
      throw new Skipped(`line ${line} of ${name} is not a whole station or point command: mend that first`);
    if (record === null) return { file, line, lines };
    if (words[0] === "point" && words.includes("-id"))
      checkUnreferenced(words, [file, open(survey?.file ?? name)]);
    return { file, line, lines: ticked(lines, words[0] === "point", record) };
  });
  for (const { file, line, lines } of edits) lines.forEach((text, at) => file.replaceRaw(line + at, text));
};

/** The commands of the survey that begins at this line, to its `endsurvey`, without those of its subsurveys. */
function commandsOfSurvey({ raw }: EditableFile, surveyLine: number): Command[] {
  const own: Command[] = [];
  let depth = 0;
  let inComment = false;
  for (const command of scanCommands(raw.join("\n"))) {
    const [keyword] = wordsOf(command);
    if (keyword === "comment" || keyword === "endcomment") inComment = keyword === "comment";
    if (inComment || command.firstLine < surveyLine) continue;
    if (keyword === "survey") depth++;
    if (depth === 0) break;
    if (depth === 1) own.push(command);
    if (keyword === "endsurvey") depth--;
    if (depth === 0) return own;
  }
  throw new Skipped("its survey has no survey … endsurvey block of its own in this file");
}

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
  const { inFile, added, survey } = change;
  if (!added || !survey) throw new Skipped(`its survey, ${inFile.survey}, is no longer in the files`);
  const file = open(inFile.file);
  const encode = wholeWordsEncoder(file, "command");
  const station = ownStation(inFile);
  if (!/^[\w'*+,./-]+$/.test(station))
    throw new Skipped(`"${station}" is not a name that Therion allows a station`);
  const commands = commandsOfSurvey(file, survey.line);
  const end = centrelineEnd(commands, station);
  const before = (end ?? commands.at(-1))?.firstLine ?? 0;
  // A restore can bring a second new lead for the station, which would go in the same place and replace the first.
  const justAdded = scanCommands(file.rawAddedAfter(before - 1).join("\n"));
  const isThere = ([keyword, first, text]: string[]): boolean =>
    keyword === "station" && first === station && !!text;
  const madeFrom = isCommentOf(station, added.sourceLine) ? added.sourceLine : null;
  const replaced = commands.find(
    (command) =>
      isThere(wordsOf(command)) && madeFrom && isStillLine(madeFrom, lineNow(file, command.firstLine)),
  );
  const isTaken = [...commands, ...justAdded].some(
    (command) => command !== replaced && isThere(wordsOf(command)),
  );
  if (isTaken || (survey.commented.includes(station) && !replaced)) throw new Skipped(stationTaken(station));

  const quoted = (text: string): string => `"${encode(quotable(oneLine(text)))}"`;
  const flagged = `station ${station} ${quoted(inFile.description)} continuation attr code ${quoted(inFile.grade)}`;
  const line = flagged + comment(recordOf(added), encode);
  const record = tickComment(change, encode);
  const lines = record === null ? [line] : ticked([line], false, record);
  const neighbour = commands.findLast(({ firstLine }) => firstLine < before)?.firstLine ?? before;
  const indent = /^[ \t]*/.exec(file.raw[neighbour - 1] ?? "")?.[0] ?? "";
  const block = end ? lines : ["centreline", ...lines.map((text) => `  ${text}`), "endcentreline"];
  file.addRawAfter(before - 1, ...block.map((text) => indent + text));
};

export const writeTherion: Writer = (change, open, config) =>
  (change.added ? writeNewLead : writeDecision)(change, open, config);
