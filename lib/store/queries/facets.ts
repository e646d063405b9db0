import { type Filter, parseFilter } from "../../model/filters/filter";
import { bitsOf, type Kind, KINDS } from "../../model/kinds/kind";
import { compareGrades, filedGrade, gradeKey, meaningFor, storedGrade } from "../../model/qm/grades";
import type { Tx } from "../database/client";
import { gradeMeanings } from "./repository";
import { countQms } from "./tally";

export interface Facet {
  value: string;
  count: number;
}

export interface Facets {
  /** How many QMs pass the whole filter. */
  total: number;
  grades: Facet[];
  /** Those that occur. */
  kinds: Facet[];
  years: Facet[];
  /** Only within a cave: a whole repository has too many to choose from. */
  surveys: Facet[];
}

function facetsBy<Row extends { count: number }>(rows: Row[], valueOf: (row: Row) => string): Facet[] {
  const counts = new Map<string, number>();
  for (const row of rows) counts.set(valueOf(row), (counts.get(valueOf(row)) ?? 0) + row.count);
  return Array.from(counts, ([value, count]) => ({ value, count }));
}

/** Spellings that a filter cannot tell apart count as one. */
function gradeFacets(spellings: Facet[]): Facet[] {
  const facets = new Map<string, Facet>();
  for (const { value, count } of spellings.sort((a, b) => compareGrades(a.value, b.value))) {
    const same = facets.get(gradeKey(value));
    if (same) same.count += count;
    else facets.set(gradeKey(value), { value, count });
  }
  return [...facets.values()];
}

/** What each choice of a filter would give, with the other filters as they are. */
export async function facetsOf(db: Tx, filter: Filter): Promise<Facets> {
  const [counts, ofKinds, inSurveys] = await Promise.all([
    countQms(db, { ...filter, grades: [], year: null }, ["grade", "gradeKey", "year"]),
    countQms(db, { ...filter, kinds: [] }, ["kindBits"]),
    filter.caves.length > 0 ? countQms(db, { ...filter, survey: null }, ["survey"]) : [],
  ]);
  const ofYear = counts.filter(({ year }) => !filter.year || year === filter.year);
  const hasGrade = (row: (typeof counts)[number]): boolean =>
    filter.grades.length === 0 ||
    [row.gradeKey, gradeKey(row.grade)].some((key) => filter.grades.includes(key));
  const countWith = (kinds: Kind[]): number =>
    ofKinds
      .filter(({ kindBits }) => kinds.length === 0 || kindBits & bitsOf(kinds))
      .reduce((sum, { count }) => sum + count, 0);
  const grades = facetsBy(ofYear, (row) => filedGrade(storedGrade(row)));
  const kinds = KINDS.map((value) => ({ value, count: countWith([value]) }));
  const years = facetsBy(counts.filter(hasGrade), ({ year }) => year ?? "").filter(({ value }) => value);
  const surveys = facetsBy(inSurveys, ({ survey }) => survey).filter(({ value }) => value);
  return {
    total: countWith(filter.kinds),
    grades: gradeFacets(grades),
    kinds: kinds.filter(({ count }) => count > 0),
    years: years.sort((a, b) => b.value.localeCompare(a.value)),
    surveys: surveys.sort((a, b) => a.value.localeCompare(b.value)),
  };
}

/** What the grades of these caves, or of all, mean there: `B` has no usual meaning where it is only a club's code. */
export async function meaningsIn(db: Tx, caves: string[] = []): Promise<Record<string, string>> {
  const [meanings, used] = await Promise.all([
    gradeMeanings(db),
    countQms(db, { ...parseFilter({ status: "all" }), caves }, ["grade", "gradeKey", "ownGrade"]),
  ]);
  return Object.fromEntries(
    used.flatMap((row) => {
      const grade = filedGrade(storedGrade(row));
      const meaning = meaningFor({ grade, ownGrade: row.ownGrade === true }, meanings);
      return meaning === undefined ? [] : [[grade, meaning]];
    }),
  );
}
