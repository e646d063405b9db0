import { PROBLEM_CODES, type ProblemCode } from "./codes";

export type Severity = "error" | "warning" | "note";

/** Something in the data that a person should look at. */
export interface Problem {
  code: ProblemCode;
  severity: Severity;
  /** The cause, and what to write instead. */
  message: string;
  /** Relative to the repository, with forward slashes. */
  file: string;
  /** From 1; 0 where the problem is about the whole file. */
  line: number;
  /** The line at fault. */
  text?: string;
  /** Where in `text` the fault starts, from 1. */
  column?: number;
  /** The problems that this one stands for, where it sums up several. They are not stored. */
  parts?: Problem[];
}

export type FileLocation = Pick<Problem, "file" | "line" | "text" | "column">;

export function problem(
  code: ProblemCode,
  { file, line, text, column }: FileLocation,
  message: string,
): Problem {
  return { code, severity: PROBLEM_CODES[code], message, file, line, text, column };
}
