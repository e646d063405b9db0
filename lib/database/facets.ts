import type { Filter } from "../filters/filter";
import { compareGrades, gradeKey, meaningFor } from "../qm/grades";
import type { Tx } from "./client";
import { whereOf } from "./qm-query";
import { gradeMeanings } from "./repository";

export interface Facet {
  value: string;
  count: number;
}

export interface Facets {
  grades: Facet[];
  years: Facet[];
  /** Only within a cave: a whole repository has too many to choose from. */
  surveys: Facet[];
}

async function countBy(db: Tx, column: "grade" | "year" | "survey", filter: Filter): Promise<Facet[]> {
  const rows = await db.qm.groupBy({ by: [column], where: await whereOf(db, filter), _count: true });
  return rows.flatMap(({ [column]: value, _count: count }) =>
    value || column === "grade" ? [{ value: value ?? "", count }] : [],
  );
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
  const [grades, years, surveys] = await Promise.all([
    countBy(db, "grade", { ...filter, grades: [] }),
    countBy(db, "year", { ...filter, year: null }),
    filter.caves.length > 0 ? countBy(db, "survey", { ...filter, survey: null }) : [],
  ]);
  return {
    grades: gradeFacets(grades),
    years: years.sort((a, b) => b.value.localeCompare(a.value)),
    surveys: surveys.sort((a, b) => a.value.localeCompare(b.value)),
  };
}

/** What the grades of these caves, or of all, mean there: `B` has no usual meaning where it is only a club's code. */
export async function meaningsIn(db: Tx, caves: string[] = []): Promise<Record<string, string>> {
  const [meanings, used] = await Promise.all([
    gradeMeanings(db),
    db.qm.groupBy({ by: ["grade", "ownGrade"], where: caves.length > 0 ? { cave: { in: caves } } : {} }),
  ]);
  return Object.fromEntries(
    used.flatMap(({ grade, ownGrade }) => {
      const meaning = meaningFor({ grade, ownGrade: ownGrade === true }, meanings);
      return meaning === undefined ? [] : [[grade, meaning]];
    }),
  );
}
