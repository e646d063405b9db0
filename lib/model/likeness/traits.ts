import { fold } from "../../base/text/fold";
import type { Qm, SourceQm } from "../qm/qm";
import { lastLevel } from "../survey/names";

/** What a QM is recognised by. */
export type Recognisable = Pick<
  Qm,
  "cave" | "survey" | "name" | "grade" | "date" | "nearestStation" | "stationKnown" | "description" | "file"
> &
  Partial<
    Pick<
      SourceQm,
      | "format"
      | "status"
      | "resolutionStation"
      | "completion"
      | "receipts"
      | "corrections"
      | "line"
      | "drawn"
      | "area"
      | "attributes"
    >
  >;

/** A lead with the forms of its fields that survive retyping. */
export interface Traits {
  lead: Recognisable;
  /** Whether it had left the files before this reading. */
  removed: boolean;
  name: string;
  /** The last level only, which renaming a survey or cave leaves alone. */
  station: string;
  text: string;
  /** The words that tell one lead from another. */
  words: ReadonlySet<string>;
}

const FEWEST_DISTINCTIVE_WORDS = 3;
const FILLER = new Set("a an and at by for from in is it of on the to with".split(" "));

export function lastLevelKey(name: string): string {
  return lastLevel(name).toLowerCase();
}

export function traitsOf(lead: Recognisable, removed: boolean): Traits {
  const words = fold(lead.description).match(/[\p{L}\p{N}]+/gu) ?? [];
  return {
    lead,
    removed,
    name: lead.name.toLowerCase(),
    station: lastLevelKey(lead.nearestStation),
    text: words.join(" "),
    words: new Set(words.filter((word) => !FILLER.has(word))),
  };
}

/** "Pitch" stands in every cave; a few words together do not. */
export function isDistinctive({ words }: Traits): boolean {
  return words.size >= FEWEST_DISTINCTIVE_WORDS;
}

/** The `likeness` of two descriptions that could be of one lead. */
export const ALIKE = 0.5;
/** The `likeness` that it takes where little else speaks for their being one. */
export const NEARLY_EQUAL = 0.75;

/** From 0 to 1: the share of words in common. A description that was only added to still scores high. */
export function likeness(a: Traits, b: Traits): number {
  if (a.text === b.text) return 1;
  const shared = [...a.words].filter((word) => b.words.has(word)).length;
  if (shared === 0) return 0;
  return (shared / Math.min(a.words.size, b.words.size) + shared / Math.max(a.words.size, b.words.size)) / 2;
}
