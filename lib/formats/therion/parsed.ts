import type { Problem } from "../../base/problems/problem";
import type { Excerpt } from "../../model/qm/qm";
import type { SurveyDate } from "../../model/survey/date";
import type { Affixes } from "./names";
import type { Completed } from "./scanner";

/** The block that a file's first line is in: `input` may stand anywhere. */
export type Within = "config" | "survey" | "centreline" | "scrap";

/** A command's first line. */
export interface Line {
  file: string;
  line: number;
  text: string;
}

/** What a `station` command or a continuation point says. */
export interface Note extends Line {
  excerpt: Excerpt;
  /** With Therion's tags still in it. */
  comment: string;
  /** In metres. */
  explored: number | null;
  /** Keys as typed. */
  attributes: [string, string][];
  completed?: Completed;
  receipts?: string[];
  corrections?: string[];
  /** Whether one of those corrected its text. */
  isRedescribed?: true;
}

/** Station names here and below are in Therion's form, with `station-names` applied. */
export interface StationNote extends Note {
  station: string;
  flags: Set<string>;
}

export interface PointNote extends Note {
  x: number;
  y: number;
  /** The station that it names, else the scrap's nearest, else empty. */
  station: string;
  /** Where that station is drawn in the scrap. */
  stationAt?: readonly [number, number];
  /** In degrees clockwise from the top of the sheet. */
  orientation?: number;
  id?: string;
  /** The `revise` commands that have changed it. */
  revisedAt?: Line[];
}

/** What the options of a continuation point set, where it is drawn or in a `revise`. */
export interface PointOptions extends Partial<Pick<Note, "comment" | "explored">> {
  attributes: Note["attributes"];
  /** Without `station-names` applied. */
  station?: string;
}

/** How the next line of a centreline is read. `endgroup` puts these back, and `revise` goes on with them. */
export interface CentrelineSettings {
  /** The readings of each line; interleaved data takes two lines. */
  layout: string[][];
  /** LRUD lines name stations, and make none. */
  dimensions: boolean;
  affixes: Affixes;
  surface: boolean;
  /** Whether `cs` has named a coordinate system, so that a fix is a place on the earth. */
  onEarth: boolean;
}

export interface Fix {
  station: string;
  /** The first two coordinates, in one spelling whatever zeros they were typed with. */
  place: string;
  onEarth: boolean;
}

export interface Centreline {
  kind: "centreline";
  id?: string;
  /** As they are at its end. */
  settings: CentrelineSettings;
  date: SurveyDate | null;
  team: string[];
  stations: Set<string>;
  /** The first few legs as typed, by which a copy of the survey is known. */
  sample: string[];
  underground: boolean;
  fixed: Fix[];
  equates: string[][];
  /** The ends of each leg that runs to a station of another survey. */
  joins: string[][];
  /** The ends of its surface legs. */
  surfaceStations: string[];
  notes: StationNote[];
}

export interface Scrap {
  kind: "scrap";
  name: string;
  /** 0 where it was begun in the file that inputs this one. */
  line: number;
  projection: string;
  affixes: Affixes;
  stations: { name: string; x: number; y: number }[];
  points: PointNote[];
}

export interface Input extends Line {
  kind: "input";
  target: string;
  within: Within;
}

export interface Import extends Line {
  kind: "import";
  target: string;
  filter: string;
  surveys: string;
}

/** Only the whole project shows what kind of object a `revise` names, and so how to read it. */
export interface Revise extends Line {
  kind: "revise";
  id: string;
  title: string | undefined;
  point: PointOptions;
  /** Reads the lines up to `endrevise` as more of a centreline. */
  readBlock?: (settings: CentrelineSettings) => Pick<ParsedFile, "items" | "problems">;
}

export type Item =
  | Revise
  | Centreline
  | Scrap
  | Input
  | Import
  | { kind: "survey"; name: string; title: string; namespace: boolean; entrance: string; line: number }
  | { kind: "endsurvey" }
  | { kind: "equate"; stations: string[] }
  | { kind: "select"; name: string; selected: boolean; recursive: boolean };

/** One file by itself, whichever survey it is input into. */
export interface ParsedFile {
  /** Absolute. */
  path: string;
  file: string;
  within: Within;
  items: Item[];
  problems: Problem[];
  /** For a thconfig: the lines between `source` and `endsource`. */
  inline: string[];
}
