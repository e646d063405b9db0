import { phrase } from "../../base/words/phrase";
import { FilterError } from "./filter";

export const SORT_KEYS = [
  "grade",
  "date",
  "cave",
  "survey",
  "name",
  "nearestStation",
  "status",
  "description",
  "depth",
  "distance",
  "gap",
] as const;
export type SortKey = (typeof SORT_KEYS)[number];

export interface SortTerm {
  key: SortKey;
  descending: boolean;
}

/** Reads `grade,-date`. No terms means the usual order: grade, date, survey, then as in the files. */
export function parseSort(text: string | null | undefined): SortTerm[] {
  return (text ?? "")
    .split(",")
    .map((term) => term.trim())
    .filter(Boolean)
    .map((term) => {
      const descending = term.startsWith("-");
      const key = SORT_KEYS.find((known) => known === term.slice(descending ? 1 : 0));
      if (!key) {
        throw new FilterError(
          `sort "${term}" is not one of ${SORT_KEYS.join(", ")} (with - in front to reverse)`,
          phrase("refusal.filter.sort", { typed: term, choices: SORT_KEYS.join(", ") }),
        );
      }
      return { key, descending };
    });
}
