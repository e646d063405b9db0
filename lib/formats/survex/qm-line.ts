import { GRADE_MEANINGS, normaliseGrade } from "../../model/qm/grades";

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
}

export type QmLine =
  | QmFields
  | { kind: "tick"; name: string; start: number; text: string }
  | { kind: "template" }
  | { kind: "garbled"; start: number; cause: string };

const HEAD =
  /[\s;\u200b]*(\[\s*)?(QM(?:[\s#_-]?(\d{1,9}(?:[._-]\d{1,9})?[a-z]?)|[#?nx]?))[:.,)]?(?=[\s\u200b]|$)/diy;
const WORD = /[^\s\u200b]+/g;
const DASHES = /[\u00ad\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
const STATION = /^[^.,;:()[\]"]+(?:\.[^.,;:()[\]"]+)*$/;

/** With the dashes that phones and word processors substitute as plain hyphens. */
export function plainDashes(text: string): string {
  return text.replace(DASHES, "-");
}

/** Whether a resolution field says that the QM is open. */
export function isDash(text: string): boolean {
  return /^-{1,3}$/.test(plainDashes(text));
}

/** Whether text has the form `survey.station`. A length such as `2.5m` has not. */
export function isQualifiedStation(text: string): boolean {
  return text.includes(".") && STATION.test(text) && !/^[-+~]?\d+\.\d+m$|^(e\.g|i\.e)$/.test(text);
}

/** Whether a word with a dot in it starts a description whose `-` was left out: `0.5 m wide`, `approx.10m pitch`. */
export function isMeasurement(word: string, rest: string): boolean {
  const number = /^(?:(?:approx|about|ca?)\.|[<>~+-])?\d[\d.x\u00d7-]*/i.exec(word)?.[0];
  if (number === undefined) return false;
  return /^(?:c?m|ft|met(?:re|er)s?|x)(?![a-wyz])/i.test(word.slice(number.length) || rest);
}

function wordAfter(line: string, from: number): Field {
  WORD.lastIndex = from;
  const word = WORD.exec(line);
  return word ? { text: word[0], start: word.index, end: WORD.lastIndex } : emptyAt(from);
}

function emptyAt(at: number): Field {
  return { text: "", start: at, end: at };
}

/** The word after the nearest station, unless it is rather the first word of the description. */
function resolutionAfter(line: string, nearest: Field): Field {
  const word = wordAfter(line, nearest.end);
  if (isDash(word.text) || isQualifiedStation(word.text) || word.text === nearest.text) return word;
  if (/^-\p{L}/u.test(plainDashes(word.text)))
    return { text: line.charAt(word.start), start: word.start, end: word.start + 1 };
  const standsApart = /^(\t|\s\s)/.test(line.slice(word.end, word.end + 2));
  return standsApart ? word : emptyAt(nearest.end);
}

/** "Tick this off when…" is a reminder, so the word counts only in capitals, as "ticked", or before a date or nothing. */
function isTick({ text, end }: Field, line: string): boolean {
  if (!/^tick(ed)?:?$/i.test(text)) return false;
  return !/^[Tt]ick$/.test(text) || /^(\d|$)/.test(wordAfter(line, end).text);
}

/** Reads the comment that starts at `from`, just after its `;`. Null for prose. */
export function parseQmLine(fullLine: string, from: number): QmLine | null {
  HEAD.lastIndex = from;
  const head = HEAD.exec(fullLine);
  if (!head) return null;
  const bracketed = head[1] !== undefined;
  const trimmed = fullLine.trimEnd();
  const line = bracketed && trimmed.endsWith("]") ? trimmed.slice(0, -1).trimEnd() : trimmed;
  const [start, nameEnd] = head.indices?.[2] ?? [from, from];
  let serial = head[3];

  let grade = wordAfter(line, from + head[0].length);
  if (serial !== undefined && isTick(grade, line))
    return { kind: "tick", name: `QM${serial}`, start, text: line.slice(grade.end).trim() };
  let nearest = wordAfter(line, grade.end);
  if (isQualifiedStation(grade.text)) {
    nearest = grade;
    grade = emptyAt(nameEnd);
    if (serial !== undefined && /[a-ex]$/i.test(serial)) {
      grade = { text: serial.slice(-1), start: nameEnd - 1, end: nameEnd };
      serial = serial.slice(0, -1);
    }
  }
  const resolution = resolutionAfter(line, nearest);
  const descriptionStart = wordAfter(line, resolution.end).start;
  const description = { text: line.slice(descriptionStart), start: descriptionStart, end: line.length };
  if (
    /^surveyname\.\d+$/i.test(nearest.text) &&
    /^(description of QM)?$/i.test(description.text.replace(/\s+/g, " "))
  )
    return { kind: "template" };

  const graded = Object.hasOwn(GRADE_MEANINGS, normaliseGrade(grade.text));
  const qualified = isQualifiedStation(nearest.text);
  const resolved = isDash(resolution.text) || isQualifiedStation(resolution.text);
  const bare =
    STATION.test(nearest.text) &&
    !isDash(nearest.text) &&
    (resolved || resolution.text === nearest.text || (/^\d+$/.test(nearest.text) && grade.text !== "a"));
  const complete = graded
    ? qualified || bare
    : (qualified && (resolved || /^[A-Z][^a-z]{0,2}$/.test(grade.text))) ||
      (bare && resolved && /^[A-Z][^a-z]{0,2}$/.test(grade.text));

  if (serial === undefined)
    return graded && qualified && resolved ? { kind: "garbled", start, cause: "it has no number" } : null;
  if (complete)
    return { kind: "qm", name: `QM${serial}`, start, grade, nearest, resolution, description, bracketed };
  // `QM 96-32` is how prose cites an old hand-kept list.
  if (/[._-]/.test(serial) && !graded) return null;
  if (!graded && (grade.text !== "" || /\d$/.test(serial)))
    return { kind: "garbled", start: grade.start, cause: "no grade follows its number" };
  const cause = nearest.text === "" ? "it names no station" : `"${nearest.text}" is not a station`;
  return { kind: "garbled", start: nearest.start, cause };
}
