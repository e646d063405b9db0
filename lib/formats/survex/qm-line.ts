import { GRADE_MEANINGS, mainGradeOf, normaliseGrade } from "../../model/qm/grades";
import { isDash, isQualifiedStation, isStationName, plainDashes, withDots } from "./qm-words";

/** A field as typed, and where it stands in its line. A field that is left out is empty, at the place for it. */
export interface Field {
  text: string;
  start: number;
  end: number;
}

export interface QmFields {
  kind: "qm";
  /** Such as `QM1`, however it was typed. */
  name: string;
  /** Where the name starts in the line. */
  start: number;
  grade: Field;
  nearest: Field;
  resolution: Field;
  description: Field;
  bracketed: boolean;
  /** For a QM in a remark on a line of data: that line's stations as typed. */
  leg?: string[];
  /** Whether it names no station, so that `nearest` holds the leg's, at the place where it would be typed. */
  takesLegStation?: boolean;
}

export type QmLine =
  | QmFields
  | { kind: "tick"; name: string; start: number; text: string }
  | { kind: "template" }
  | { kind: "garbled"; start: number; cause: string };

const HEAD =
  /[\s;\u200b]*(\[\s*)?(QM(?:[\s#_-]?(\d{1,9}(?:[._-]\d{1,9})?[a-z]?)|[#?nx]?))[:.,)]?(?=[\s\u200b]|$)/diy;
const WORD = /[^\s\u200b]+/g;
const LEVELS = /(?<=\w)[^\s\u200b]{1,200}(?=\w)/g;
/** A grade that we do not know, such as `F` or `A1`: a capital, and up to two more signs. */
const LIKE_A_GRADE = /^[A-Z][^a-z]{0,2}$/;
/** `QM 96-32` is how prose cites an old hand-kept list. */
const OLD_LIST_NUMBER = /[._-]/;
const ENDS_IN_GRADE = /[a-ex]$/i;

function wordAfter(line: string, from: number): Field {
  WORD.lastIndex = from;
  const word = WORD.exec(line);
  return word ? { text: word[0], start: word.index, end: WORD.lastIndex } : emptyAt(from);
}

function emptyAt(at: number): Field {
  return { text: "", start: at, end: at };
}

function isResolution({ text }: Field): boolean {
  return isDash(text) || isQualifiedStation(text);
}

/** The word after the nearest station, unless it is rather the first word of the description. */
function resolutionAfter(line: string, nearest: Field): Field {
  const word = wordAfter(line, nearest.end);
  const isDeadEnd = word.text === nearest.text;
  if (isResolution(word) || isDeadEnd) return word;
  const dashRunsIntoDescription = /^-\p{L}/u.test(plainDashes(word.text));
  if (dashRunsIntoDescription)
    return { text: line.charAt(word.start), start: word.start, end: word.start + 1 };
  const standsApart = /^(\t|\s\s)/.test(line.slice(word.end, word.end + 2));
  return standsApart ? word : emptyAt(nearest.end);
}

/** "Tick this off when…" is a reminder, so the word counts only in capitals, as "ticked", or before a date or nothing. */
function isTick({ text, end }: Field, line: string): boolean {
  if (!/^tick(ed)?:?$/i.test(text)) return false;
  const mayBeReminder = /^[Tt]ick$/.test(text);
  const beforeDateOrNothing = /^(\d|$)/.test(wordAfter(line, end).text);
  return !mayBeReminder || beforeDateOrNothing;
}

/** The example line of a club's blank survey file, left as it was. */
function isTemplate(nearest: Field, description: Field): boolean {
  if (!/^surveyname\.\d+$/i.test(nearest.text)) return false;
  return /^(description of QM)?$/i.test(description.text.replace(/\s+/g, " "));
}

function isKnownGrade({ text }: Field): boolean {
  return Object.hasOwn(GRADE_MEANINGS, normaliseGrade(text)) || mainGradeOf(text) !== undefined;
}

/** Whether the fields make a QM, and not a sentence that starts with one's name. The odder one field, the plainer the rest must be. */
function readsAsQm(grade: Field, nearest: Field, resolution: Field): boolean {
  const hasResolution = isResolution(resolution);
  const looksGraded = LIKE_A_GRADE.test(grade.text);
  if (isQualifiedStation(nearest.text)) return isKnownGrade(grade) || looksGraded || hasResolution;

  // Almost any word could be a station without its survey.
  if (!isStationName(nearest.text) || isDash(nearest.text)) return false;
  if (!isKnownGrade(grade)) return looksGraded && hasResolution;
  const isDeadEnd = resolution.text === nearest.text;
  // In `QM1 a 20 m pitch` the `a` is no grade, and the number no station.
  const isStationNumber = /^\d+$/.test(nearest.text) && grade.text !== "a";
  return hasResolution || isDeadEnd || isStationNumber;
}

/** What is wrong with a numbered line that does not read as a QM. Null for prose. */
function faultOf(serial: string, grade: Field, nearest: Field): QmLine | null {
  if (!isKnownGrade(grade)) {
    if (OLD_LIST_NUMBER.test(serial)) return null;
    const gradeMayEndSerial = grade.text === "" && !/\d$/.test(serial);
    if (!gradeMayEndSerial)
      return { kind: "garbled", start: grade.start, cause: "no grade follows its number" };
  }
  const cause = nearest.text === "" ? "it names no station" : `"${nearest.text}" is not a station`;
  return { kind: "garbled", start: nearest.start, cause };
}

/**
 * Reads a remark on a leg as a QM at `station`, the leg's own: a number, and then any of a grade, a dash and a description.
 * Null for what has no number, or cites an old list.
 */
export function parseWithoutStation(fullLine: string, from: number, station: string): QmFields | null {
  const head = headOf(fullLine, from);
  if (head?.serial === undefined || OLD_LIST_NUMBER.test(head.serial)) return null;
  const { line, start, bracketed } = head;
  let { serial } = head;
  const word = wordAfter(line, head.end);
  let grade = { ...word, text: word.text.replace(/(?<=.)[:,.]$/, "") };
  grade.end = grade.start + grade.text.length;
  let next = wordAfter(line, word.end);
  // In `QM1 a low crawl` the `a` is no grade.
  const isArticle = word.text === "a" && next.text !== "" && !isDash(next.text);
  if (isArticle || !isKnownGrade(grade)) {
    grade = emptyAt(head.nameEnd);
    next = word;
    if (ENDS_IN_GRADE.test(serial)) [serial, grade] = partGrade(serial, head.nameEnd);
  }
  const at = next === word ? head.end : word.end;
  const resolution = isDash(next.text) ? next : emptyAt(at);
  const description = restOf(line, resolution.end);
  const nearest = { ...emptyAt(at), text: station };
  const fields = { grade, nearest, resolution, description };
  return { kind: "qm", name: `QM${serial}`, start, ...fields, bracketed, takesLegStation: true };
}

/** Reads the comment that starts at `from`, just after its `;`. Null for prose. */
export function parseQmLine(line: string, from: number, separators = "."): QmLine | null {
  if (separators === ".") return parseDotted(line, from);
  // A separator counts only between two levels, so that a dash or the colon of `QM1:` stays what it is.
  const dotted = line.replace(LEVELS, (name) => withDots(name, separators));
  if (dotted === line) return parseDotted(line, from);
  const read = parseDotted(dotted, from);
  if (read?.kind !== "qm") return parseDotted(line, from);
  const typed = ({ start, end }: Field): Field => ({ text: line.slice(start, end), start, end });
  const { grade, nearest, resolution, description } = read;
  return {
    ...read,
    grade: typed(grade),
    nearest: typed(nearest),
    resolution: typed(resolution),
    description: typed(description),
  };
}

interface Head {
  /** Without blanks and the template's bracket at its end. */
  line: string;
  bracketed: boolean;
  serial: string | undefined;
  start: number;
  nameEnd: number;
  /** After any punctuation that follows the name. */
  end: number;
}

function headOf(fullLine: string, from: number): Head | null {
  HEAD.lastIndex = from;
  const head = HEAD.exec(fullLine);
  if (!head) return null;
  const bracketed = head[1] !== undefined;
  const trimmed = fullLine.trimEnd();
  const line = bracketed && trimmed.endsWith("]") ? trimmed.slice(0, -1).trimEnd() : trimmed;
  const [start, nameEnd] = head.indices?.[2] ?? [from, from];
  return { line, bracketed, serial: head[3], start, nameEnd, end: from + head[0].length };
}

/** `QM1a` is QM1, of grade A. */
function partGrade(serial: string, nameEnd: number): [string, Field] {
  return [serial.slice(0, -1), { text: serial.slice(-1), start: nameEnd - 1, end: nameEnd }];
}

function restOf(line: string, from: number): Field {
  const { start } = wordAfter(line, from);
  return { text: line.slice(start), start, end: line.length };
}

function parseDotted(fullLine: string, from: number): QmLine | null {
  const head = headOf(fullLine, from);
  if (!head) return null;
  const { line, bracketed, start, nameEnd } = head;
  let { serial } = head;

  let grade = wordAfter(line, head.end);
  if (serial !== undefined && isTick(grade, line))
    return { kind: "tick", name: `QM${serial}`, start, text: line.slice(grade.end).trim() };
  let nearest = wordAfter(line, grade.end);
  const stationFollowsName = isQualifiedStation(grade.text);
  if (stationFollowsName) {
    nearest = grade;
    grade = emptyAt(nameEnd);
    if (serial !== undefined && ENDS_IN_GRADE.test(serial)) [serial, grade] = partGrade(serial, nameEnd);
  }
  const resolution = resolutionAfter(line, nearest);
  const description = restOf(line, resolution.end);
  if (isTemplate(nearest, description)) return { kind: "template" };

  if (serial === undefined) {
    const lacksOnlyNumber =
      isKnownGrade(grade) && isQualifiedStation(nearest.text) && isResolution(resolution);
    return lacksOnlyNumber ? { kind: "garbled", start, cause: "it has no number" } : null;
  }
  if (!readsAsQm(grade, nearest, resolution)) return faultOf(serial, grade, nearest);
  return { kind: "qm", name: `QM${serial}`, start, grade, nearest, resolution, description, bracketed };
}
