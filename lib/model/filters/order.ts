import { filedGrade, gradeRank } from "../qm/grades";
import type { Qm } from "../qm/qm";
import { fold } from "../../base/text/fold";

/** What sorts look at, beside a QM's own fields. The database stores these as columns. */
export interface SortKeys {
  gradeRank: number;
  shortSurvey: string;
  nameKey: string;
  stationKey: string;
  descriptionKey: string;
  /** Gives the usual order by itself. */
  usualKey: string;
}

/** Long enough to order by, and short enough for an index entry. */
const KEY_LENGTH = 120;

/** Sorts `QM2` before `QM10`. */
function naturalKey(text: string): string {
  return fold(text.slice(0, KEY_LENGTH))
    .replace(/\d+/g, (digits) => digits.padStart(6, "0"))
    .replace(/\p{Surrogate}/gu, "");
}

/** The separator sorts before any letter, and `~` after any date. A long path keeps its end, which tells files apart. */
function usualKey(qm: Qm): string {
  const { grade, date, typed, file, line } = qm;
  const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");
  const path = file.length > 2 * KEY_LENGTH ? file.slice(0, KEY_LENGTH) + file.slice(-KEY_LENGTH) : file;
  const survey = typed.survey.slice(0, KEY_LENGTH);
  return [
    padded(gradeRank(filedGrade(qm)), 3),
    grade.slice(0, 40),
    date ?? "~",
    survey,
    path,
    padded(line, 8),
  ]
    .join("\x01")
    .replace(/\p{Surrogate}/gu, "");
}

export function sortKeys(qm: Qm): SortKeys {
  return {
    gradeRank: gradeRank(filedGrade(qm)),
    shortSurvey: qm.typed.survey,
    nameKey: naturalKey(qm.name),
    stationKey: naturalKey(qm.nearestStation),
    descriptionKey: naturalKey(qm.description.slice(0, 40)),
    usualKey: usualKey(qm),
  };
}

function compare(a: string | null, b: string | null): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  return a < b ? -1 : 1;
}

/** By grade, date (undated last) and survey, then as in the files: the order that the database gives too. */
export function inUsualOrder<T extends Qm>(qms: readonly T[]): T[] {
  return qms.toSorted(
    (a, b) =>
      gradeRank(filedGrade(a)) - gradeRank(filedGrade(b)) ||
      compare(a.grade, b.grade) ||
      compare(a.date, b.date) ||
      compare(a.typed.survey, b.typed.survey) ||
      compare(a.file, b.file) ||
      a.line - b.line,
  );
}
