import type { Qm } from "./qm";

/** Best first. */
export const GRADE_MEANINGS: Readonly<Record<string, string>> = {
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
};

/** Still in old lists, but not for new leads. */
export const RETIRED_GRADES: readonly string[] = ["V", "?", "!", "*"];

const ORDER = Object.keys(GRADE_MEANINGS);

/** Upper case, with the old lists' `Dig` as `D`. */
export function normaliseGrade(typed: string): string {
  const grade = typed.trim().toUpperCase();
  return grade === "DIG" ? "D" : grade;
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
  qm: Pick<Qm, "grade" | "ownGrade">,
  meanings: Readonly<Record<string, string>>,
): string | undefined {
  const meaning = meaningOf(qm.grade, meanings);
  return qm.ownGrade && meaning === meaningOf(qm.grade, GRADE_MEANINGS) ? undefined : meaning;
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
): [string, string][] {
  const key = new Map<string, string>();
  for (const qm of qms) {
    const meaning = meaningFor(qm, meanings) ?? (qm.ownGrade ? undefined : "Not a known grade");
    if (qm.grade !== "" && meaning) key.set(qm.grade, meaning);
  }
  return [...key].sort(([a], [b]) => compareGrades(a, b));
}
