import type { Problem } from "../../base/problems/problem";

/** The programs that turn survey data into a `.3d`. */
export type Processor = "cavern" | "therion";

/** A processed centreline that survey data takes in. */
export interface Imported {
  /** Absolute. */
  path: string;
  /** What the flattened data calls it. */
  copy: string;
  /** The survey that it goes into, in full, without the top-level file's `prefix`. */
  survey: string;
  /** Only the stations whose names start with this are taken, and lose it. */
  filter: string;
}

/** Survey data as one file, which a program is given in place of the repository's own. */
export interface Flattened {
  lines: string[];
  /** Where each line came from. */
  origins: { file: string; line: number }[];
  imports: Imported[];
  /** The coordinate system that was asked for the output. */
  system: string | null;
}

/** A top-level file that is worth processing. Files are named relative to the repository. */
export interface TopFile {
  file: string;
  /** What the reading puts before the names in this file. */
  prefix: string;
  processor: Processor;
  /** Changes with the data that it reaches, but not with comments. */
  dataDigest: string;
  /** Every file that it reaches. */
  files: string[];
  flattened?: Flattened;
  /** What would lead the program out of the repository, or to a file that could not be checked. */
  escape: Problem | null;
  /** The file that the reading took the include on that line to mean. */
  includedAt(file: string, line: number): string | undefined;
  /** The stations of its underground surveys, without `prefix`. */
  stations(): Iterable<string>;
}

/** What geometry is made from. It is worked out only when asked for, because listing QMs needs none of it. */
export interface GeometrySources {
  /** The main one first. */
  topFiles(): Promise<TopFile[]>;
  /** The absolute path of each `.3d` in the repository. */
  threeDFiles(): string[];
  /** The `.3d` that `qmtrack.json` names for a top-level file, as typed. */
  namedFor(top: string, isMain: boolean): string | undefined;
}
