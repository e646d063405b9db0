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

/** The usual grades in order, then any other, then none. */
export function gradeRank(grade: string): number {
  const rank = ORDER.indexOf(grade);
  if (rank >= 0) return rank;
  return grade === "" ? ORDER.length + 1 : ORDER.length;
}

export function compareGrades(a: string, b: string): number {
  return gradeRank(a) - gradeRank(b) || a.localeCompare(b, "en");
}
