import type { Geometry, Whereabouts } from "../../model/geometry/geometry";
import type { Survey } from "../../model/survey/survey";
import { buildGeometry, versionOf } from "./build";
import type { ProcessedSurvey } from "./processed-survey";

export interface Placing {
  models: ProcessedSurvey[];
  surveys: Pick<Survey, "name" | "cave">[];
  stations: string[];
}

export interface Placed {
  /** Of the geometry that the models and surveys make. */
  version: string;
  places: Map<string, Whereabouts>;
}

/** Works out where stations are. */
export type Placer = (placing: Placing) => Promise<Placed>;

let last: Geometry | undefined;

/** Does the work in this thread, and keeps the geometry for the next call. */
export function placeHere({ models, surveys, stations }: Placing): Promise<Placed> {
  if (last && last.version !== versionOf(models, surveys)) last = undefined;
  const geometry = (last ??= buildGeometry(models, surveys));
  const places = new Map(stations.map((station) => [station, geometry.whereabouts(station)]));
  return Promise.resolve({ version: geometry.version, places });
}
