import type { Problem } from "../../base/problems/problem";

/** How to get a `.3d` of one top-level file out of the format's own program. */
export interface Program {
  /** As it is called on the PATH. */
  name: string;
  /** The environment variable that says where it is. */
  setting: string;
  env: Record<string, string>;
  /** What starts a comment in its data. */
  commentMark: string;
  /** Writes whatever it needs into the scratch folder, and gives its arguments. Paths are absolute. */
  prepare(paths: { input: string; output: string; scratch: string }): string[] | Promise<string[]>;
  /** The errors in what it printed. */
  errors(output: string, root: string): Problem[];
}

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

/** A top-level file that is worth processing. Files are named relative to the repository. */
export interface TopFile {
  file: string;
  /** What the reading puts before the names in this file. */
  prefix: string;
  program: Program;
  /** Changes with the data that it reaches, but not with comments. */
  dataDigest: string;
  /** Every file that it reaches. */
  files: string[];
  imports?: Imported[];
  /** Whether the `.3d` that people make of it may have any name, in or below its folder. */
  exportsAnyName?: boolean;
  /** What would lead the program out of the repository, or to a file that could not be checked. */
  escape: Problem | null;
  /** The stations of its underground surveys, without `prefix`. */
  stations(): Iterable<string>;
}
