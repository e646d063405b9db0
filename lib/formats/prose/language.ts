/**
 * What a language's cavers write. Each entry is the source of a regular expression for whole words, in lower case and
 * without accents. Keep every repeat bounded, so that no line is slow to judge.
 */
export interface Language {
  /** Says outright that a way was left: "undescended". */
  left: string[];
  /** Says what it would take to go on, however the way ends now: "possible dig", "needs bolting". */
  work: string[];
  /** Calls it a lead: "good lead", "possible way on". */
  called: string[];
  /** Says that a way is not on the survey: "unsurveyed side passage". */
  unsurveyed: string[];
  /** Says that a way goes on, wherever it stands: "still going". */
  goesOn: string[];
  /** Says so in a short note, but in a description only tells of the route: "continues". */
  goesOnInNote: string[];
  /** Hints at a way on, in a short note: a draught. */
  hints: string[];
  /** Looks like one of those and is none: "survey continues", "lead mine". These words are passed over. */
  lookalikes: string[];
  /** Shows that the sentence is about the data and not the cave, unless it says outright that a way was left. */
  offTopic: string[];
  /** Denies what follows within a few words: "no", "without". */
  denials: string[];
  /** Says that the way ends: "too tight", "chokes". */
  endings: string[];
  /** Takes an ending back: "but", "might". */
  hopes: string[];
  /** Says that somebody has been there since. */
  done: string[];
  /** Stands before a station's name: "stn". */
  stationWords: string[];
  /** May stand before a station's number: "at". */
  placeWords: string[];
  /** Shows that the number before it is an amount, and no station. */
  units: string[];
  /** Cannot end a sentence, so the next line goes on with it. */
  linkingWords: string[];
  /** Starts a header, before a colon. */
  headings: string[];
}

/** Up to `most` words of the same clause, each with the blank after it. */
export function someWords(most: number): string {
  return `(?:[a-z0-9'~/-]{1,20} ){0,${most}}`;
}

/** Where a clause ends. */
export const CLAUSE_END = "(?= ?(?:$|[.,;:!?()\\]]|- ))";
