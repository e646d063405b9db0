/** How the surveys of a repository meet, whatever their format. Stations are named in full. */
export interface Ties {
  /** Groups of stations that are one point. */
  equates: Iterable<readonly string[]>;
  /** The two ends of each leg that runs to a station of another survey. */
  legs: Iterable<readonly string[]>;
  /** Every leg underground, from a format that does not know its trips as surveys. */
  datedLegs?(): DatedLeg[];
  /** The same ties by top-level file, which may come several times. */
  byProject(): Iterable<ProjectTies>;
}

export interface DatedLeg {
  /** Every name of each end, with that in the leg's own survey first. */
  ends: [string[], string[]];
  survey: string;
  date: string | null;
  /** Whether it is marked as going over surveyed ground. */
  duplicate: boolean;
}

/** Ties that are written under one top-level file. */
export interface ProjectTies {
  top: string;
  /** Equates, and legs between surveys. */
  joins: (readonly string[])[];
  /** The ends of surface legs. Surveys that meet at one are not joined underground. */
  surfaceStations: string[];
}
