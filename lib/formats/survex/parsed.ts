import type { Problem } from "../../base/problems/problem";
import type { Excerpt } from "../../model/qm/qm";
import type { SurveyDate } from "../../model/survey/date";
import type { QmFields } from "./qm-line";
import type { Receipts } from "./receipts";
import type { Settings } from "./settings";

/** What one file says about one survey. */
export interface SurveyPart {
  /** Relative to the survey that includes the file; empty for that survey itself. */
  path: string;
  /** The same with its letters as typed. */
  spelling: string;
  line: number;
  /** False where the file only mentions the survey's stations, as an `*equate` does. */
  begun: boolean;
  title: string;
  /** Its first `*date`. */
  date: SurveyDate | null;
  /** The date in force at its `*begin`. */
  inheritedDate: SurveyDate | null;
  team: string[];
  /** From an `; Area in cave:` comment. */
  area: string;
  stations: string[];
  /** Those at the ends of surface legs. */
  surfaceStations: string[];
  /** The kind of legs that it has. */
  legs: "none" | "surface" | "underground";
  /** Whether one of its stations is fixed or an entrance. */
  anchored: boolean;
  /** Whether one is an entrance. */
  marksEntrance: boolean;
}

export interface Include {
  target: string;
  line: number;
  text: string;
  /** The survey that it is included in, relative like a part's `path`. */
  path: string;
  date: SurveyDate | null;
  before: Settings;
  /** Settings carry back out of an included file, so the rest of the parse holds only while these do. */
  after: Settings;
}

interface Note {
  line: number;
  text: string;
  /** The survey whose block holds the line. */
  part: SurveyPart;
  /** For a line outside every block: the survey that ended last before it, or else the next to begin. */
  beside: SurveyPart | null;
}

export interface QmNote extends Note, Receipts {
  fields: QmFields;
  /** With its wrapped lines. */
  description: string;
  lastLine: number;
  /** The survey's own date in force at the line. */
  date: SurveyDate | null;
  truncate: number;
  /** What parts the levels of a name at the line: a dot, unless `*set separator` has changed it. */
  separators: string;
  excerpt: Excerpt;
}

export interface TickNote extends Note {
  name: string;
  completion: string;
}

/** What holds from a line until the next stretch. With it, remarks can be read later without another parse. */
export interface Stretch {
  line: number;
  part: SurveyPart;
  settings: Settings;
  /** The survey that ended last before it. */
  lastEnded: SurveyPart | null;
}

/** All that is kept of a file. It does not depend on the survey that the file is included in. */
export interface ParsedFile {
  parts: SurveyPart[];
  includes: Include[];
  /** The stations of each `*equate`, relative like a part's `path`. */
  equates: string[][];
  /** Likewise the two ends of each leg that runs to a station of another survey. */
  joins: string[][];
  /** In order, from line 1. */
  stretches: Stretch[];
  qms: QmNote[];
  ticks: TickNote[];
  /** Lines where the template's example QMs still stand. */
  templateLines: number[];
  /** From a `; Cave:` comment. */
  caveName: string;
  problems: Problem[];
  /** False where a limit left some of it unread. */
  whole: boolean;
  after: Settings;
}

export function hasLegs({ parts }: ParsedFile): boolean {
  return parts.some(({ legs }) => legs !== "none");
}

/** Whether a file has an entrance or a fixed point. */
export function hasAnchor({ parts }: ParsedFile): boolean {
  return parts.some(({ anchored }) => anchored);
}
