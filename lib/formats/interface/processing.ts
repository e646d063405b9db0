import type { FileLocation, Problem } from "../../base/problems/problem";
import type { DataLine } from "./data-line";

/** The program that processes a format's data. */
export interface Tool {
  /** What people install, and the name of the folder that its installer makes. */
  product: string;
  /** As it is called on the PATH. */
  name: string;
  /** The environment variable that says where it is. */
  setting: string;
  /** The macOS application that has a copy inside it. */
  macApp?: string;
}

/** Absolute. */
export interface RunPaths {
  input: string;
  output: string;
  scratch: string;
}

/** What a program found wrong with the data. */
export interface Complaints {
  /** `indexes` are those of the lines at fault among the lines of the `DataCopy`, where they are known. */
  errors: { problem: Problem; indexes: number[] }[];
  /** Stations that no fixed point leads to. A program names only some of them, and may go on without them. */
  untied: { station: string; place?: FileLocation }[];
}

/** The data of a top-level file, as a program is given it once lines must be left out. */
export interface DataCopy {
  /** In reading order. */
  lines: DataLine[];
  /** Whether it takes in data of another kind, which may tie and fix stations in ways that `lines` do not show. */
  hasUnreadData: boolean;
  /** As `Program.prepare`. `changed` holds the text that replaces a line, by the line's index. */
  prepare(paths: RunPaths, changed: ReadonlyMap<number, string>): Promise<string[]>;
  complaints(output: string, root: string): Complaints;
}

/** How to get a `.3d` of one top-level file out of the format's own program. */
export interface Program extends Tool {
  env: Record<string, string>;
  /** What starts a comment in its data. */
  commentMark: string;
  /** Writes whatever it needs into the scratch folder, and gives its arguments. */
  prepare(paths: RunPaths): string[] | Promise<string[]>;
  complaints(output: string, root: string): Complaints;
  /** It is asked for only when the program has complained. */
  copy(): DataCopy;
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

/** A `.3d` that is itself the data, so that no program is run for it. */
export interface ReadyModel {
  file: string;
  /** What the reading puts before its names. */
  prefix: string;
  bytes: Uint8Array;
}

/** A top-level file that is worth processing. Files are named relative to the repository. */
export interface TopFile {
  file: string;
  /** What the reading puts before the names in this file. */
  prefix: string;
  program: Program;
  /** Changes with the data that it reaches, but not with comments. It may have to read every file. */
  dataDigest(): string;
  /** Every file that it reaches. */
  files: string[];
  imports?: Imported[];
  /** Whether the `.3d` that people make of it may have any name, in or below its folder. */
  exportsAnyName?: boolean;
  /** What would lead the program out of the repository, or to a file that could not be checked. */
  escape: Problem | null;
  /** The stations of its underground surveys, without `prefix`. */
  stations(): Iterable<string>;
  /** The surveys whose stations its own data gives, without `prefix`. Those that it imports are not among them. */
  surveys(): Iterable<string>;
  /** Files of the project that hold leads but no data, and so are not among `files`. */
  drawings?: string[];
}
