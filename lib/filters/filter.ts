import { UserError } from "../problems/user-error";
import { normaliseGrade } from "../qm/grades";
import type { Status } from "../qm/model";
import { fold } from "../text/fold";

/** The one list of filters: query parameters of pages, exports and the API, and flags of the command line. */
export const FILTERS = {
  cave: "only these caves, separated by commas",
  grade: "only these grades, separated by commas",
  status: "open (the default), completed, removed or all",
  survey: "only this survey or those within it; leading levels may be left out",
  year: "only QMs surveyed in this year",
  q: "only QMs with all these words, ignoring case and accents",
} as const;

export type FilterName = keyof typeof FILTERS;
export type FilterParams = Partial<Record<FilterName, string | null>>;
export const FILTER_NAMES = Object.keys(FILTERS) as FilterName[];

export const STATUS_CHOICES = ["open", "completed", "removed", "all"] as const;

export interface Filter {
  caves: string[];
  grades: string[];
  status: Status | "all";
  survey: string | null;
  year: string | null;
  words: string[];
}

/** A filter, sort or page that was asked for wrongly. */
export class FilterError extends UserError {
  override name = "FilterError";
}

function commaList(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

export function parseFilter(params: FilterParams): Filter {
  // PostgreSQL takes no NUL in text, and no stored text holds one.
  const given = (name: FilterName): string => (params[name] ?? "").replaceAll("\0", "\uFFFD").trim();

  const status = STATUS_CHOICES.find((choice) => choice === (given("status").toLowerCase() || "open"));
  if (!status) {
    throw new FilterError(`status "${given("status")}" is not one of ${STATUS_CHOICES.join(", ")}`);
  }
  const year = given("year");
  if (year && !/^\d{4}$/.test(year)) throw new FilterError(`year "${year}" is not four digits, such as 2018`);

  return {
    caves: commaList(given("cave")),
    grades: commaList(given("grade")).map(normaliseGrade),
    status,
    survey: given("survey") || null,
    year: year || null,
    words: fold(given("q")).split(/\s+/).filter(Boolean),
  };
}

/** The filters in a query string. A parameter that is repeated counts as a comma list. */
export function filterParams(query: URLSearchParams): FilterParams {
  return Object.fromEntries(
    FILTER_NAMES.map((name) => [name, query.getAll(name).join(name === "q" ? " " : ",")]),
  );
}
