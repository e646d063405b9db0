import { oneLine } from "../../base/text/printable";
import type { SourceQm } from "../../model/qm/qm";
import type { EditableFile } from "../files/editable-file";
import { type Change, Skipped, type Writer } from "../interface/writing";
import { openAtLead } from "../writing/as-ingested";
import { correctedRecords } from "../writing/corrected-record";
import { pushedTo } from "../writing/pushed-to";
import { isRecord, recordOf } from "../writing/record";
import { requireWholeWords } from "../writing/whole-words";
import { type Characters, DEFAULT_CHARACTERS, withCharacters } from "./characters";
import { correctedLead, correctedLine, type QmInLine } from "./corrected-line";
import { type Commented, findIn, findLead, separatorsOf } from "./find-in-line";
import { parseQmLine, type QmFields } from "./qm-line";
import { isDash, isQualifiedStation, withDots } from "./qm-words";
import { commandOf, commentStart, skipBlanks } from "./scanner";
import { wrappedLines } from "./wrapped";

function commentedBy(mark: string): Characters {
  return withCharacters(DEFAULT_CHARACTERS, "comment", `x${mark.charCodeAt(0).toString(16)}`);
}

/** The last line of a QM: its description may wrap, and earlier changes may have left records. */
function lastLineOf(
  lines: readonly string[],
  line: number,
  { fields, mark }: Omit<Commented<QmFields>, "from">,
): number {
  let last = line + wrappedLines(fields, lines, line, commentedBy(mark)).length;
  while (isRecord((lines[last] ?? "").trimStart().slice(1))) last++;
  return last;
}

function isQualified(station: string, inFile: SourceQm): boolean {
  return isQualifiedStation(withDots(station, separatorsOf(inFile)));
}

/** The nearest station as `survey.station`, if it has a survey. */
function nearestOf(inFile: SourceQm): string {
  const { survey, nearestStation } = inFile.typed;
  const hasNoSurvey = inFile.survey === "" && inFile.stationKnown;
  return hasNoSurvey || isQualified(nearestStation, inFile) ? nearestStation : `${survey}.${nearestStation}`;
}

function resolutionOf(change: Change): string {
  const { inFile, qm, decision } = change;
  if (!decision || qm.status === "open") return "-";
  if (qm.outcome === "dead-end" && inFile.survey === "" && inFile.stationKnown) return nearestOf(inFile);
  const station = qm.outcome === "dead-end" ? nearestOf(inFile) : (pushedTo(change) ?? "");
  // A bare station number in this field would be read as an unclear resolution.
  if (!isQualified(station, inFile)) throw new Skipped(`"${station}" cannot be written as survey.station`);
  return station;
}

function tickLineOf(
  { name, tickedAt }: SourceQm,
  open: (file: string) => EditableFile,
): (() => void) | undefined {
  if (!tickedAt) return undefined;
  const file = open(tickedAt.file);
  const text = file.lines[tickedAt.line - 1] ?? "";
  const found = findIn(text, name);
  if (found?.fields.kind !== "tick") throw new Skipped(`its TICK line in ${tickedAt.file} has changed`);
  return () => file.replace(tickedAt.line, `${text.slice(0, found.from)} Was: ${text.slice(found.from)}`);
}

/** A name that lost an accent would be another name. */
function requireExactly(name: string, file: EditableFile, line?: number): void {
  requireWholeWords(name, (word) => (file.readBack(word, line) === word ? word : "?"), file.remedy);
}

/** The line with its resolution replaced. A QM that took its leg's station gains it, since a resolution follows one. */
function withResolution(text: string, fields: QmFields, resolution: string, inFile: SourceQm): string {
  const { start, end, text: old } = fields.resolution;
  const isOpenAlready = isDash(old) || fields.takesLegStation;
  if (resolution === "-" && isOpenAlready) return text;
  // The field may have been left out, or typed hard against the description.
  const gapBefore = old === "" ? " " : "";
  const gapAfter = /^[^\s\u200b\]]/.test(text.slice(end)) ? " " : "";
  const rest = resolution + gapAfter + text.slice(end);
  if (!fields.takesLegStation) return text.slice(0, start) + gapBefore + rest;

  // What stood after the grade, such as a colon, would be read as part of it.
  const head = text.slice(0, fields.grade.end);
  const line = `${head} ${nearestOf(inFile)} ${rest}`;
  const read = parseQmLine(line, fields.start, separatorsOf(inFile));
  if (read?.kind === "qm" && read.name === fields.name && read.resolution.text === resolution) return line;
  throw new Skipped("its remark cannot take a resolution; give the QM a line of its own");
}

/** The line with its corrections, and how many lines of a wrapped description it takes the place of. */
function corrected(change: Change, file: EditableFile, old: QmInLine): { now: QmInLine; unwrapped: number } {
  const { inFile, correction } = change;
  if (!correction) return { now: old, unwrapped: 0 };
  const lead = correctedLead(change, correction.fields);
  const wrappedBelow = ({ text, fields, mark }: QmInLine): number =>
    wrappedLines(fields, file.lines.with(lead.line - 1, text), lead.line, commentedBy(mark)).length;
  if (lead.grade !== inFile.grade) requireExactly(lead.grade, file, lead.line);
  if (lead.nearestStation !== inFile.nearestStation)
    requireExactly(lead.typed.nearestStation, file, lead.line);
  const wrapped = wrappedBelow(old);
  if (lead.description === inFile.description) {
    const now = correctedLine(file.lines, old, lead, undefined);
    // A wider grade can leave the further lines too little indented to be read.
    if (wrappedBelow(now) >= wrapped) return { now, unwrapped: 0 };
  }
  requireWholeWords(lead.description, (words) => file.readBack(words, lead.line), file.remedy);
  return { now: correctedLine(file.lines, old, lead, lead.description), unwrapped: wrapped };
}

const writeChange: Writer = (change, open) => {
  const { inFile, qm, decision, correction } = change;
  const file = openAtLead(inFile, open);
  const text = file.lines[inFile.line - 1] ?? "";
  const found = findLead(file.lines, inFile);
  if (found?.fields.kind !== "qm") throw new Skipped("its line has changed");
  const old = { ...found, fields: found.fields, text, lead: inFile };
  const { now, unwrapped } = corrected(change, file, old);
  const records = correction ? correctedRecords(correction, inFile) : [];
  let line = now.text;
  if (decision) {
    const replaced = old.fields.resolution.text;
    const resolution = resolutionOf({ ...change, inFile: now.lead });
    records.push(recordOf(decision, isDash(replaced) ? "" : replaced));
    requireExactly(resolution, file, inFile.line);
    line = withResolution(line, now.fields, resolution, now.lead);
  }
  requireWholeWords(records.join(" "), (words) => file.readBack(words), file.remedy);
  const cancelTick = decision && qm.status === "open" ? tickLineOf(inFile, open) : undefined;

  cancelTick?.();
  if (line !== text || unwrapped > 0) file.replace(inFile.line, line, inFile.line + unwrapped);
  file.addAfter(
    lastLineOf(file.lines, inFile.line, old),
    ...records.map((record) => `${old.mark} ${record}`),
  );
};

/** Where a new QM goes: below the survey's last one, else at the end of its block. */
function placeForNew(lines: readonly string[], surveyLine: number): { after: number; mark: string } {
  let characters = DEFAULT_CHARACTERS;
  let depth = 0;
  let afterQms: number | undefined;
  let index = 0;
  for (; index < lines.length; index++) {
    const text = lines[index] ?? "";
    const command = commandOf(text, characters);
    const set = command?.keyword === "set" ? /^\s*comment(.*)/i.exec(text.slice(command.end)) : null;
    if (set && depth === 0) characters = withCharacters(characters, "comment", set[1] ?? "");
    if (index < surveyLine) continue;
    if (command?.keyword === "begin") depth++;
    if (command?.keyword === "end") depth--;
    const surveyHasEnded = depth < 0;
    if (surveyHasEnded) break;
    const comment = commentStart(text, characters);
    // A new QM has a line of its own, and is kept out of the legs.
    const isAllComment = comment === skipBlanks(text, 0, characters);
    const fields = depth === 0 && isAllComment ? parseQmLine(text, comment + 1) : null;
    if (fields?.kind === "qm")
      afterQms = lastLineOf(lines, index + 1, { fields, mark: text.charAt(comment) });
  }
  return { after: afterQms ?? index, mark: characters.sets.comment.charAt(0) };
}

const writeNewLead: Writer = (change, open) => {
  const { inFile, added, decision, correction, survey } = change;
  if (!survey) throw new Skipped(`its survey, ${inFile.survey}, is no longer in the files`);
  const file = open(inFile.file);
  const { after, mark } = placeForNew(file.lines, survey.line);
  const resolution = resolutionOf(change);
  const fields = [inFile.name, inFile.grade, inFile.typed.nearestStation, resolution];
  if (after === 0) throw new Skipped("its file is empty");
  requireExactly(fields.join(" "), file);
  const line = `${mark}${[...fields, oneLine(inFile.description)].join("    ")}`.trimEnd();
  if (file.lines.includes(line)) throw new Skipped("its file has changed: it is there already");
  const records = [
    ...(added ? [recordOf(added)] : []),
    ...(correction ? correctedRecords(correction, inFile) : []),
    ...(decision ? [recordOf(decision)] : []),
  ].map((record) => `${mark} ${record}`);
  requireWholeWords([line, ...records].join(" "), (words) => file.readBack(words), file.remedy);
  file.addAfter(after, line, ...records);
};

export const writeSurvex: Writer = (change, open, config) =>
  (change.added ? writeNewLead : writeChange)(change, open, config);
