import { compareGrades, gradeKey } from "../../model/qm/grades";
import type { CompletedLead } from "./completed-lead";
import type { DatedSurveys } from "./surveys";
import { yearEnded } from "./year-ended";

export interface Counts {
  found: number;
  pushed: number;
  deadEnds: number;
  /** Completed, by a list that does not say how. */
  outcomeUnknown: number;
}

export interface YearCounts extends Counts {
  year: string | null;
}

export interface GradeCounts extends Counts {
  grade: string;
  open: number;
}

export interface ProgressCounts {
  totals: Counts & { open: number };
  /** The years in which anything happened, oldest first, and then what has no year. */
  years: YearCounts[];
  grades: GradeCounts[];
}

/** How many open leads have one grade and were found in one year. */
export interface OpenLeads {
  grade: string;
  year: string | null;
  count: number;
}

const NONE: Counts = { found: 0, pushed: 0, deadEnds: 0, outcomeUnknown: 0 };
const COUNTED_AS = { pushed: "pushed", "dead-end": "deadEnds" } as const;

function oldestFirst({ year: a }: YearCounts, { year: b }: YearCounts): number {
  return Number(a === null) - Number(b === null) || Number(a) - Number(b);
}

export function countProgress(
  open: readonly OpenLeads[],
  completed: readonly CompletedLead[],
  surveys: DatedSurveys,
): ProgressCounts {
  const totals = { ...NONE, open: 0 };
  const years = new Map<string | null, YearCounts>();
  const grades = new Map<string, GradeCounts>();
  const ofYear = (year: string | null): YearCounts =>
    years.get(year) ?? years.set(year, { year, ...NONE }).get(year)!;
  // As in the lists, spellings that a filter cannot tell apart count as one grade.
  const ofGrade = (grade: string, key = gradeKey(grade)): GradeCounts =>
    grades.get(key) ?? grades.set(key, { grade, ...NONE, open: 0 }).get(key)!;

  for (const { grade, year, count } of open) {
    for (const row of [totals, ofGrade(grade), ofYear(year)]) row.found += count;
    for (const row of [totals, ofGrade(grade)]) row.open += count;
  }
  for (const lead of completed) {
    const grade = ofGrade(lead.grade);
    const ending = lead.outcome ? COUNTED_AS[lead.outcome] : "outcomeUnknown";
    for (const row of [totals, grade, ofYear(lead.date?.slice(0, 4) ?? null)]) row.found++;
    for (const row of [totals, grade, ofYear(yearEnded(lead, surveys))]) row[ending]++;
  }
  return {
    totals,
    years: [...years.values()].sort(oldestFirst),
    grades: [...grades.values()].sort((a, b) => compareGrades(a.grade, b.grade)),
  };
}
