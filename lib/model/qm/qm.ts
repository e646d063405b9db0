import type { Problem } from "../../base/problems/problem";
import type { Translations } from "../../base/words/translations";
import type { Whereabouts } from "../geometry/geometry";
import type { Phrase } from "../../base/words/phrase";

export type Status = "open" | "completed" | "removed";
export type Outcome = "pushed" | "dead-end";

/** Whether a lead is done, and how. */
export interface Resolution {
  status: "open" | "completed";
  outcome: Outcome | null;
  /** In full where it resolves, else as typed. A dead end repeats the nearest station. */
  resolutionStation: string | null;
}

/** Fields as the file writes them, for the exports that older scripts read. */
export interface AsTyped {
  /** The `*begin` path within the QM's own file, such as `deeprift`. */
  survey: string;
  /** Such as `2018.08.09`; empty without a date. */
  date: string;
  nearestStation: string;
  /** Empty while the QM is open. */
  resolutionStation: string;
  /** Where a list spells it otherwise, such as `Dig`. */
  grade?: string;
}

/** Consecutive lines of a source file. */
export interface Excerpt {
  firstLine: number;
  lines: string[];
}

/** A survey that probably pushed an open QM. */
export interface Suggestion {
  /** In full, like `survey`. */
  resolutionStation: string;
  survey: string;
  date: string | null;
  /** The evidence, for `reasonText`. A database of the released version holds English text until its next ingest. */
  reason: Phrase[] | string;
}

/** A lead. Every format ends in this model. */
export interface Qm extends Omit<Resolution, "status"> {
  status: Status;
  cave: string;
  /** In full, such as `1623.264.deeprift`. */
  survey: string;
  /** Given where leads often have no description, for which it then stands in. */
  surveyTitle?: string;
  name: string;
  /** Upper case, but as typed where it has a `mainGrade` or is an `ownGrade`; empty where the source gives none. */
  grade: string;
  /** The usual grade of which `grade` is a shade, such as `X` for `XA`. */
  mainGrade?: string;
  /** `2018-08-09`, `2018-08` or `2018`. */
  date: string | null;
  /** In full where it resolves, else as typed. */
  nearestStation: string;
  /** Whether `nearestStation` is a station of the survey data. */
  stationKnown: boolean;
  description: string;
  /** For readers. Programs, matching and write-back use the usual text. */
  translations?: { description?: Translations; surveyTitle?: Translations };
  /** The part of the cave, or empty. */
  area: string;
  /** What was written on completing the lead, or empty. */
  completion: string;
  /** Further named facts that the source gives. */
  attributes: Record<string, string>;
  typed: AsTyped;
  /** Relative to the repository, with forward slashes. */
  file: string;
  /** 0 for a lead added in the app that is not in its file yet. */
  line: number;
  problems: Problem[];
  /** Not a lead to go and push, such as an entrance flagged only to record unsurveyed length. */
  aside?: boolean;
  /** The grade is from a scale of the repository's own, so the usual meanings do not hold for it. */
  ownGrade?: boolean;
  /** For an open QM that a later survey seems to have pushed. */
  suggestion?: Suggestion | null;
  /** The system that its cave is part of. Filled in from the caves, after the QM is read. */
  system?: string | null;
  /** Filled in from processed surveys, after the QM is read. */
  whereabouts?: Whereabouts | null;
}

/** A QM as a reader finds it. */
export interface SourceQm extends Qm {
  status: Resolution["status"];
  /** How it is written down: a key of its format's `leadKinds`. */
  format: string;
  /** The QM's own line and a few on either side. */
  excerpt: Excerpt;
  /** The records that write-back left beside it, oldest first, each as `receipt` gives it. Left out where there are none. */
  receipts?: string[];
  /** The same for the records of corrections, each as `correctionReceiptOf` gives it. */
  corrections?: string[];
  /** Where a separate TICK line completes it. */
  tickedAt?: { file: string; line: number };
  /** The other places of a lead that is written or drawn more than once; `text` is the line. */
  alsoAt?: { file: string; line: number; text: string }[];
  /** Where a point is drawn, in its scrap's own units, and where its station is in that scrap. */
  drawn?: { scrap: string; x: number; y: number; stationAt?: readonly [number, number] };
}

/** A lead that a survey's prose mentions. It is no QM, and is in no count. */
export interface UnlistedLead {
  cave: string;
  survey: string;
  file: string;
  line: number;
  /** Empty where the prose gives none, like `name`. */
  grade: string;
  /** Such as `QM8`. */
  name: string;
  sentence: string;
  /** In full, where the comment stands at a station. */
  station: string | null;
  /** How surely the words note a lead: a whole number from 1 to 100, which is for one that they call a QM and grade. */
  strength: number;
}

/** A lead that was added in the app has no line until it is written back. */
export function isUnwritten(lead: Pick<Qm, "line">): boolean {
  return lead.line === 0;
}

/** The translations of the old description would hide the new one, so they go. */
export function redescribed<Lead extends Qm>(qm: Lead, description: string): Lead {
  if (!qm.translations?.description) return { ...qm, description };
  return { ...qm, description, translations: { surveyTitle: qm.translations.surveyTitle } };
}

export function sourceLineOf({ excerpt, line }: Pick<SourceQm, "excerpt" | "line">): string | null {
  return excerpt.lines[line - excerpt.firstLine] ?? null;
}

/** An added lead's station, without its survey. */
export function ownStation({ survey, nearestStation }: Pick<Qm, "survey" | "nearestStation">): string {
  return nearestStation.slice(survey.length + 1);
}
