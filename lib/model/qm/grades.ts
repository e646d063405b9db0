import type { Words } from "../../base/words/words";
import type { Qm } from "./qm";

/** Best first, and as programs read them. Pages show them through `wordedMeaning`. */
export const GRADE_MEANINGS = {
  A: "A fine lead: go and look",
  B: "Less promising, or takes some effort such as a climb",
  C: "Poor, or good but very hard to reach",
  D: "A dig",
  E: "In use, with no agreed meaning",
  X: "A high, wet or unsafe aven, unlikely to be climbed",
  V: "An aven that may be climbable (retired grade)",
  "?": "Unknown (retired grade)",
  "!": "May not exist (retired grade)",
  "*": "Said to be pushed, needs another look (retired grade)",
} as const;

/** Still in old lists, but not for new leads. */
export const RETIRED_GRADES: readonly string[] = ["V", "?", "!", "*"];

const ORDER = Object.keys(GRADE_MEANINGS);

type UsualGrade = keyof typeof GRADE_MEANINGS;

/** Upper case, with the old lists' `Dig` as `D`. */
export function normaliseGrade(typed: string): string {
  const grade = typed.trim().toUpperCase();
  return grade === "DIG" ? "D" : grade;
}

/** A grade with a sign or in brackets; one between two grades; and an aven with the promise of another grade. */
const QUALIFIED = [
  /^([A-EXV])[-+?!*]{1,3}$/,
  /^([A-EXV]) ?[/-] ?[A-EXV][-+?]?$/,
  /^(?=AB|BC|CD)(.).[-+?]?$/,
  /^(X)[A-D][-+?]?$/,
  /^([A-D])X[-+?]?$/,
];

/** The usual grade that one such as `XA`, `A+`, `B/C` or `(D)` is a shade of: its first letter. */
export function mainGradeOf(typed: string): string | undefined {
  const inBrackets = /^\((.+)\)$/.exec(typed.trim())?.[1];
  const grade = normaliseGrade(inBrackets ?? typed);
  if (inBrackets && ORDER.includes(grade)) return grade;
  return QUALIFIED.map((form) => form.exec(grade)?.[1]).find(Boolean);
}

export type Graded = Pick<Qm, "grade" | "mainGrade">;

/** A grade as typed in a file. One that has a meaning of its own is no shade of another. */
export function readGrade(typed: string, meanings: Readonly<Record<string, string>>): Graded {
  const grade = normaliseGrade(typed);
  const mainGrade = Object.hasOwn(meanings, grade) ? undefined : mainGradeOf(typed);
  return mainGrade ? { grade: typed.trim(), mainGrade } : { grade };
}

/** The grade under which a QM is filtered, counted, coloured and sorted. */
export function filedGrade({ grade, mainGrade }: Graded): string {
  return mainGrade ?? grade;
}

/** The database keeps a main grade only as the key that filters use. */
export function storedGrade(row: { grade: string; gradeKey: string }): Graded {
  return { grade: row.grade, mainGrade: row.gradeKey === gradeKey(row.grade) ? undefined : row.gradeKey };
}

/** How a filter names a grade: in any letter case, without the commas that part a list, and `-` for none. */
export function gradeKey(grade: string): string {
  return normaliseGrade(grade.replaceAll(",", " ")) || "-";
}

export function meaningOf(grade: string, meanings: Readonly<Record<string, string>>): string | undefined {
  const key = [grade, gradeKey(grade)].find((each) => Object.hasOwn(meanings, each));
  return key === undefined ? undefined : meanings[key];
}

/** A club's own code may mean anything, so only what `qmtrack.json` says of it counts. */
export function meaningFor(
  qm: Pick<Qm, "grade" | "mainGrade" | "ownGrade">,
  meanings: Readonly<Record<string, string>>,
): string | undefined {
  const meaning = meaningOf(filedGrade(qm), meanings);
  return qm.ownGrade && meaning === meaningOf(qm.grade, GRADE_MEANINGS) ? undefined : meaning;
}

/** A usual meaning in the reader's language. One from `qmtrack.json` is the club's own text. */
export function wordedMeaning(meaning: string, words: Words): string {
  const usual = (ORDER as UsualGrade[]).find((grade) => GRADE_MEANINGS[grade] === meaning);
  return usual ? words.t(`grade.meaning.${usual}`) : meaning;
}

/** The usual grades in order, then any other, then none. */
export function gradeRank(grade: string): number {
  const rank = ORDER.indexOf(grade);
  if (rank >= 0) return rank;
  return grade === "" ? ORDER.length + 1 : ORDER.length;
}

export function compareGrades(a: string, b: string): number {
  if (a === b) return 0;
  return gradeRank(a) - gradeRank(b) || a.localeCompare(b, "en", { numeric: true });
}

/** A key to the grades of these QMs, in order. A code that nobody has explained is left out. */
export function gradeMeaningsOf(
  qms: readonly Qm[],
  meanings: Readonly<Record<string, string>>,
  words: Words,
): [string, string][] {
  const key = new Map<string, string>();
  for (const qm of qms) {
    const meaning = meaningFor(qm, meanings) ?? (qm.ownGrade ? undefined : words.t("grade.unknown"));
    if (qm.grade !== "" && meaning) key.set(filedGrade(qm), wordedMeaning(meaning, words));
  }
  return [...key].sort(([a], [b]) => compareGrades(a, b));
}
