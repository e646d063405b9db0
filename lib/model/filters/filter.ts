import { UserError } from "../../base/problems/user-error";
import { fold } from "../../base/text/fold";
import { phrase } from "../../base/words/phrase";
import { type Kind, KINDS } from "../kinds/kind";
import { normaliseGrade } from "../qm/grades";
import type { Status } from "../qm/qm";
import { spellingsOf } from "./spellings";

export const DEFAULT_WITHIN = 300;

/** The one list of filters: query parameters of pages, exports and the API, and flags of the command line. */
export const FILTERS = {
  cave: "only these caves or systems, separated by commas",
  grade: "only these grades, separated by commas; - for none",
  kind: `only QMs of any of these kinds, separated by commas: ${KINDS.join(", ")}`,
  status: "open (the default), completed, removed or all",
  survey: "only this survey or those within it; leading levels may be left out",
  year: "only QMs surveyed in this year",
  q: "only QMs with all these words, ignoring case and accents",
  minDepth: "only QMs at least this many metres below the entrance",
  maxDepth: "only QMs at most this many metres below the entrance",
  maxDistance: "only QMs at most this many metres from an entrance, along the passage",
  maxGap: "only QMs with other passage at most this many metres away, through the rock",
  near: "only QMs near this station, along the passage; leading levels may be left out",
  within: `how near to that station, in metres (default: ${DEFAULT_WITHIN})`,
} as const;

export type FilterName = keyof typeof FILTERS;
export type FilterParams = Partial<Record<FilterName, string | null>>;
export const FILTER_NAMES = Object.keys(FILTERS) as FilterName[];

export const STATUS_CHOICES = ["open", "completed", "removed", "all"] as const;

export interface Filter {
  caves: string[];
  grades: string[];
  kinds: Kind[];
  status: Status | "all";
  survey: string | null;
  year: string | null;
  words: string[];
  /** In metres, like the other limits. */
  minDepth: number | null;
  maxDepth: number | null;
  maxDistance: number | null;
  maxGap: number | null;
  /** The station is as typed. */
  near: { station: string; within: number } | null;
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

function parseKind(typed: string): Kind {
  const spellings = spellingsOf(typed.toLowerCase());
  const kind = KINDS.find((known) => spellings.includes(known));
  if (!kind)
    throw new FilterError(
      `kind "${typed}" is not one of ${KINDS.join(", ")}`,
      phrase("refusal.filter.notOneOf", { name: "kind", typed, choices: KINDS.join(", ") }),
    );
  return kind;
}

export function parseFilter(params: FilterParams): Filter {
  // PostgreSQL takes no NUL in text, and no stored text holds one.
  const given = (name: FilterName): string => (params[name] ?? "").replaceAll("\0", "\uFFFD").trim();

  const status = STATUS_CHOICES.find((choice) => choice === (given("status").toLowerCase() || "open"));
  if (!status) {
    throw new FilterError(
      `status "${given("status")}" is not one of ${STATUS_CHOICES.join(", ")}`,
      phrase("refusal.filter.notOneOf", {
        name: "status",
        typed: given("status"),
        choices: STATUS_CHOICES.join(", "),
      }),
    );
  }
  const year = given("year");
  if (year && !/^\d{4}$/.test(year))
    throw new FilterError(
      `year "${year}" is not four digits, such as 2018`,
      phrase("refusal.filter.year", { typed: year }),
    );

  const metres = (name: FilterName): number | null => {
    const text = given(name);
    if (!text) return null;
    // A lead may lie above its entrance.
    const form = name.endsWith("Depth") ? /^-?\d{1,9}(\.\d*)?$/ : /^\d{1,9}(\.\d*)?$/;
    if (!form.test(text))
      throw new FilterError(
        `${name} "${text}" is not a number of metres, such as 150`,
        phrase("refusal.filter.metres", { name, typed: text }),
      );
    return Number(text);
  };
  const within = metres("within");
  if (within !== null && !given("near"))
    throw new FilterError("within needs near, the station to measure from", phrase("refusal.filter.within"));

  return {
    caves: commaList(given("cave")),
    grades: commaList(given("grade")).map(normaliseGrade),
    kinds: [...new Set(commaList(given("kind")).map(parseKind))],
    status,
    survey: given("survey") || null,
    year: year || null,
    words: fold(given("q")).split(/\s+/).filter(Boolean),
    minDepth: metres("minDepth"),
    maxDepth: metres("maxDepth"),
    maxDistance: metres("maxDistance"),
    maxGap: metres("maxGap"),
    near: given("near") ? { station: given("near"), within: within ?? DEFAULT_WITHIN } : null,
  };
}

export function needsGeometry({ minDepth, maxDepth, maxDistance, maxGap, near }: Filter): boolean {
  return [minDepth, maxDepth, maxDistance, maxGap, near].some((limit) => limit !== null);
}

/** The filters in a query string. A parameter that is repeated counts as a comma list. */
export function filterParams(query: URLSearchParams): FilterParams {
  return Object.fromEntries(
    FILTER_NAMES.map((name) => [name, query.getAll(name).join(name === "q" ? " " : ",")]),
  );
}
