import type { Whereabouts } from "../geometry/geometry";
import type { GeometrySources } from "../../formats/interface/processing";
import type { Problem } from "../../base/problems/problem";

export type Status = "open" | "completed" | "removed";
export type Outcome = "pushed" | "dead-end";

/** How a QM is written down. Only write-back may ask. */
export type SourceFormat = "survex" | "therion-station" | "therion-point" | "list-csv" | "list-html";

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
  /** The evidence, in a sentence. */
  reason: string;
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
  /** Upper case, but as typed for an `ownGrade`; empty where the source gives none. */
  grade: string;
  /** `2018-08-09`, `2018-08` or `2018`. */
  date: string | null;
  /** In full where it resolves, else as typed. */
  nearestStation: string;
  /** Whether `nearestStation` is a station of the survey data. */
  stationKnown: boolean;
  description: string;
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
  /** Filled in from processed surveys, after the QM is read. */
  whereabouts?: Whereabouts | null;
}

/** A QM as a reader finds it. */
export interface SourceQm extends Qm {
  status: Resolution["status"];
  format: SourceFormat;
  /** The QM's own line and a few on either side. */
  excerpt: Excerpt;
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
}

export interface Cave {
  /** As in URLs and filters, such as `1623-264`. */
  id: string;
  /** Falls back to the id. */
  name: string;
}

export interface Survey {
  /** In full; unique in a repository. Empty for data outside any named survey. */
  name: string;
  /** Only write-back may ask. */
  format: "survex" | "therion";
  cave: string;
  title: string;
  date: string | null;
  team: string[];
  file: string;
  line: number;
  /** The survey's own stations, without its name in front. */
  stations: readonly string[];
  /** In Therion, those with a comment or a continuation, which a new lead would overwrite. */
  commented?: readonly string[];
}

export interface DescriptionsSetting {
  /** As typed: relative to the repository, and perhaps outside it. */
  folder: string;
  /** Where that folder is published. */
  url?: string;
}

/** All that one reading of a repository found. */
export interface Reading {
  /** The absolute folder that every `file` is relative to. */
  root: string;
  caves: Cave[];
  surveys: Survey[];
  /** In reading order. */
  qms: SourceQm[];
  /** Leads that are mentioned but have no QM. */
  unlisted: UnlistedLead[];
  /** Every problem, those attached to a QM included. */
  problems: Problem[];
  /** The meaning of each grade: the usual ones, with the repository's own over them. */
  grades: Record<string, string>;
  /** The further folders that `qmtrack.json` names, as absolute paths. They may lie outside the root. */
  folders: string[];
  /** Where the cave descriptions are. Only an ingest reads them. */
  descriptions?: DescriptionsSetting;
  sources: GeometrySources;
  /** Every file that was read. */
  files: string[];
  /** Files and folders that are there but could not be read. Their QMs must not count as removed. */
  unreadable: string[];
}
