/** How the surveys of a repository meet, whatever their format. Stations are named in full. */
export interface Ties {
  /** Groups of stations that are one point. */
  equates: Iterable<readonly string[]>;
  /** The two ends of each leg that runs to a station of another survey. */
  legs: Iterable<readonly string[]>;
}
