/**
 * What a line does. A `leg` or an `equate` ties its stations together, and a `mention` only needs them to be there.
 * Every `begin` has an `end`.
 */
export type Role = "leg" | "equate" | "fix" | "mention" | "begin" | "end" | "other";

/** One line of survey data, with what it takes to leave it out. */
export interface DataLine {
  /** Where it came from. */
  file: string;
  line: number;
  /** As the program is given it. */
  text: string;
  role: Role;
  /** In full, as the program names them, and so without the top-level file's `prefix`. */
  stations: string[];
  /** What would be misread, in the rest of its block, without it. */
  governs?: "leg" | "fix";
  /** What to try in its place before it is given up. It names no station. */
  simpler?: string;
  /** What stands in its place once it is left out, where an empty line will not do. */
  gap?: string;
  /** For readings that lie between two lines of stations: it goes with either. */
  isInterleaved?: boolean;
}

/** A year is enough to work out the declination. */
export function yearIn(date: string): string | undefined {
  return /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(date)?.[0];
}
