/** One line of a Survex file. */
export interface SurveyLine {
  /** Relative or absolute, as the top file was given. */
  path: string;
  /** `ISO-8859-1` stands for any 8-bit text that is not UTF-8; it is read as Windows-1252. */
  encoding: "UTF-8" | "ISO-8859-1" | "UTF-16LE" | "UTF-16BE";
  /** From 1. */
  line: number;
  /** The names of the open `*begin` blocks once this line has been read, outermost first. */
  context: string[];
  /** The line without the white space around it. */
  text: string;
}

/** Something that the walk had to skip, such as a missing `*include`. */
export interface WalkProblem {
  path: string;
  /** From 1; 0 where the whole file is meant. */
  line: number;
  message: string;
}

export interface WalkOptions {
  /** Throw from it to stop the walk. Without it, each problem is a process warning. */
  onProblem?: (problem: WalkProblem) => void;
}

/**
 * Every line of a Survex file and of the files that it includes, in reading order. `.svx` may be left off.
 * Throws if the top file cannot be read.
 */
export function walkSurvey(top: string, options?: WalkOptions): IterableIterator<SurveyLine>;
