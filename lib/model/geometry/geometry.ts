import type { Picture } from "./picture";
import type { SurveyPassage } from "./survey-passage";

/** Metres east, north and up, in the survey's own coordinates. */
export interface Position {
  x: number;
  y: number;
  z: number;
}

/** The shortest way from an entrance along underground legs, in metres. */
export interface Route {
  /** The entrance's station, in full. */
  entrance: string;
  length: number;
  descent: number;
  ascent: number;
}

/** Passage that is close in space, but far along the survey or in another cave. */
export interface Nearby {
  /** The station nearest to the closest point, in full. */
  station: string;
  cave: string;
  /** Through the rock, in metres. */
  gap: number;
  /** From the lead, in degrees from grid north. */
  bearing: number;
  /** How far above the lead it is, in metres; negative below. */
  rise: number;
  /** The way round along the passage, in metres; null where there is none. */
  along: number | null;
}

/** Where a lead is. Each part is null where the geometry does not give it. */
export interface Whereabouts {
  position: Position | null;
  /** Metres below the entrance of its route; negative above it. */
  depth: number | null;
  route: Route | null;
  nearby: Nearby | null;
}

/** A route, step by step. */
export interface Way extends Route {
  /** From the entrance to the station. */
  points: Position[];
  /** The surveys passed, in order, each with the stations at which the way joins and leaves it. */
  surveys: { name: string; from: string; to: string; length: number }[];
}

/** What a map draws. */
export interface Plan {
  /** Underground legs without splays, joined end to end where they can be. */
  lines: Position[][];
  entrances: { station: string; cave: string; position: Position }[];
}

/** What one survey adds to a plan. */
export interface Passage {
  survey: string;
  cave: string;
  /** Of its legs, in metres. */
  length: number;
  legs: [from: Position, to: Position][];
}

export interface Station {
  /** In full. */
  name: string;
  position: Position;
}

/** The processed surveys of a repository. Stations are named in full, as in its QMs. */
export interface Geometry {
  /** Changes whenever any answer below may. */
  version: string;
  whereabouts(station: string): Whereabouts;
  wayTo(station: string): Way | null;
  /** Null for a survey that has no underground legs. */
  passageOf(survey: string): SurveyPassage | null;
  /** The length of passage from `station` to another, up to `most`. Null if `station` is unknown. */
  distancesFrom(station: string, most: number): ((other: string) => number | null) | null;
  /** The centreline around a station, with the legs of the survey `highlight` picked out. Null if it is unknown. */
  closeUp(station: string, highlight?: string): Picture | null;
  /** Of one cave, or with null of every cave that shares the main coordinates. Null if nothing is surveyed. */
  plan(cave: string | null): Plan | null;
  /** The surveys on `plan(cave)`. */
  passages(cave: string | null): Passage[];
  /** The named stations on `plan(cave)`. */
  stations(cave: string | null): Station[];
  /** Whether a station's position belongs on `plan(cave)`: top-level files may each have their own coordinates. */
  isOnPlan(station: string, cave: string | null): boolean;
  /** As the `.3d` gives it, such as `EPSG:32633` or a PROJ string. Null where it is not known. */
  coordinateSystem(station: string): string | null;
}
