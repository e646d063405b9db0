import type { Problem } from "../../base/problems/problem";

/** The `source` of a `.3d` that was made elsewhere. */
export const FOUND = "file";

/** The `.3d` of one top-level file. */
export interface ProcessedSurvey {
  /** The top-level file, relative to the repository. */
  top: string;
  /** What a reading puts before the names in that file. */
  prefix: string;
  /** Empty where nothing of the file has ever been processed. */
  bytes: Uint8Array;
  /** The program that made `bytes`, or `FOUND`. */
  source: string;
  /** The surveys that no other project's `.3d` may place, in full and in lower case. */
  own?: string[];
}

/** A processed survey, with all that tells whether it is current. Every field must be kept as it is. */
export interface StoredSurvey extends ProcessedSurvey {
  /** Of the data as it last was, and of whether a program was run on it. */
  digest: string;
  problems: Problem[];
}
