import { normaliseGrade } from "./grades";
import type { Qm } from "./qm";

/** What an edit can change. */
export const CORRECTABLE = ["grade", "description", "nearestStation"] as const;

export type Correctable = (typeof CORRECTABLE)[number];

/** Some of what can be corrected in a lead. The station is in full. */
export type CorrectedFields = Partial<Pick<Qm, Correctable>>;

/** Each field that has a value here, with that value. */
export function givenFields(given: Partial<Record<Correctable, string | null>>): [Correctable, string][] {
  return CORRECTABLE.flatMap((field) => {
    const value = given[field];
    return typeof value === "string" ? [[field, value]] : [];
  });
}

/** The letter case of a grade and the spacing of words are no difference. */
export function isSameValue(field: Correctable, a: string, b: string): boolean {
  const plain = (value: string): string =>
    field === "grade" ? normaliseGrade(value) : value.normalize().replace(/\s+/g, " ").trim();
  return plain(a) === plain(b);
}
