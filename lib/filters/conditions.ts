import type { Qm } from "../qm/model";
import { fold } from "../text/fold";
import type { Filter } from "./filter";

/** What filters look at. The database stores these as columns, so both sides test the same values. */
export interface FilterKeys {
  cave: string;
  grade: string;
  status: string;
  year: string | null;
  surveyKey: string;
  searchText: string;
}

export type Condition =
  { key: keyof FilterKeys; oneOf: string[] } | { key: "surveyKey" | "searchText"; contains: string };

/** With dots at both ends, a substring test matches whole levels only. */
function surveyKey(survey: string): string {
  return `.${survey.toLowerCase()}.`;
}

export function filterKeys(qm: Qm): FilterKeys {
  const searched = [qm.name, qm.survey, qm.nearestStation, qm.description, qm.area, qm.cave];
  return {
    cave: qm.cave,
    grade: qm.grade,
    status: qm.status,
    year: qm.date?.slice(0, 4) ?? null,
    surveyKey: surveyKey(qm.survey),
    searchText: fold([...searched, ...Object.entries(qm.attributes).flat()].join("\n")),
  };
}

/** A filter as tests that must all hold: run in memory by `matcher`, and turned into SQL by the database layer. */
export function conditionsOf(filter: Filter): Condition[] {
  const conditions: Condition[] = filter.words.map((word) => ({ key: "searchText", contains: word }));
  if (filter.caves.length > 0) conditions.push({ key: "cave", oneOf: filter.caves });
  if (filter.grades.length > 0) conditions.push({ key: "grade", oneOf: filter.grades });
  if (filter.status !== "all") conditions.push({ key: "status", oneOf: [filter.status] });
  if (filter.year) conditions.push({ key: "year", oneOf: [filter.year] });
  if (filter.survey) conditions.push({ key: "surveyKey", contains: surveyKey(filter.survey) });
  return conditions;
}

export function matcher(filter: Filter): (qm: Qm) => boolean {
  const conditions = conditionsOf(filter);
  return (qm) => {
    const keys = filterKeys(qm);
    return conditions.every((condition) =>
      "oneOf" in condition
        ? condition.oneOf.some((value) => value === keys[condition.key])
        : keys[condition.key].includes(condition.contains),
    );
  };
}
