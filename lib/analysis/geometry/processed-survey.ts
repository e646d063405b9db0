import type { Problem } from "../../base/problems/problem";
/** The `.3d` of one top-level file. */
export interface ProcessedSurvey {
  /** The top-level file, relative to the repository. */
  top: string;
  /** What a reading puts before the names in that file. */
  prefix: string;
  /** Empty where the file has never been processed without error. */
  bytes: Uint8Array;
}

/** A processed survey, with all that tells whether it is current. Every field must be kept as it is. */
export interface StoredSurvey extends ProcessedSurvey {
  /** Of the data as it last was, and of whether a program was run on it. */
  digest: string;
  /** The program that made `bytes`, or `file` for a `.3d` that was found. */
  source: string;
  problems: Problem[];
}
