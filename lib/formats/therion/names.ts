import { joinNames, reversed } from "../../model/survey/names";

export interface StationName {
  /** In full, outermost level first. */
  survey: string;
  /** It may hold dots. */
  name: string;
  full: string;
}

/** What `station@sub.survey` means inside the survey `scope`. Therion keeps the letter case of both parts. */
export function stationIn(scope: string, typed: string): StationName {
  const at = typed.indexOf("@");
  const name = at < 0 ? typed : typed.slice(0, at);
  const survey = at < 0 ? scope : joinNames(scope, reversed(typed.slice(at + 1)));
  return { survey, name, full: joinNames(survey, name) };
}

/** The prefix and suffix of `station-names`. */
export type Affixes = readonly [string, string];

/** Therion puts the suffix after any `@survey`, which is how a scrap names its stations' survey. */
export function withAffixes(typed: string, [prefix, suffix]: Affixes): string {
  return prefix + typed + suffix;
}
