import { LEG, STATION, type ThreeD } from "../../formats/three-d/model";
import { lastLevel, surveyOfStation } from "../../model/survey/names";
import { Groups } from "./groups";
import { inFull } from "./names";
import { Points } from "./points";

export interface NamedModel {
  model: ThreeD;
  prefix: string;
}

/** The named stations and underground legs of some `.3d` files, as numbered points. */
export interface Centreline {
  points: Points;
  stations: { names: string[]; points: number[] };
  /** Two ends for each leg. */
  legs: { surveys: string[]; ends: number[] };
  /** For each point, the flags of all its stations. */
  flags: Uint8Array;
  /** The legs that are flagged as duplicates: they join passage, but add nothing to its length. */
  duplicates: Set<number>;
  /** The stations that are flagged as entrances. */
  flagged: Set<number>;
}

export function isPassage(legFlags: number): boolean {
  return (legFlags & (LEG.surface | LEG.splay)) === 0;
}

/**
 * A `.3d` shows an equate only as two names in one place. But cavern marks a station as exported when another survey
 * refers to it, so where surveys meet and no station is marked, they merely coincide, and each gets a point of its
 * own. Surveys of one name stay together: they are the same passage, included twice.
 */
function separateCoinciding({ points, stations, legs, flags }: Centreline, stationFlags: number[]): void {
  const count = points.count;
  const named = new Groups(stations.points, count);
  const ends = new Groups(legs.ends, count);
  for (let point = 0; point < count; point++) {
    if (named.size(point) < 2 || ends.size(point) < 2 || flags[point]! & STATION.exported) continue;
    const surveyAt = (end: number): string => legs.surveys[end >> 1]!;
    const homeOf = (station: number): string => surveyOfStation(stations.names[station]!);
    const homes = new Set(Array.from(named.of(point), homeOf));
    if (!ends.of(point).every((end) => homes.has(surveyAt(end)))) continue;
    const own = new Map<string, number>();
    for (const end of ends.of(point)) {
      const survey = lastLevel(surveyAt(end));
      if (!own.has(survey)) own.set(survey, own.size === 0 ? point : points.twin(point));
      legs.ends[end] = own.get(survey)!;
    }
    if (own.size === 1) continue;
    flags[point] = 0;
    for (const station of named.of(point)) {
      const moved = (stations.points[station] = own.get(lastLevel(homeOf(station))) ?? point);
      flags[moved]! |= stationFlags[station]!;
    }
  }
}

export function centrelineOf(models: NamedModel[]): Centreline {
  const most = models.reduce(
    (sum, { model }) => sum + model.stations.names.length + model.legs.flags.length * 2,
    0,
  );
  const line: Centreline = {
    points: new Points(most),
    stations: { names: [], points: [] },
    legs: { surveys: [], ends: [] },
    flags: new Uint8Array(most),
    duplicates: new Set(),
    flagged: new Set(),
  };
  const { points, stations, legs, flags } = line;
  const stationFlags: number[] = [];
  for (const { model, prefix } of models) {
    // Without any such mark, the file's writer may not make them, so every meeting must count as an equate.
    const unmarked = model.stations.flags.some((each) => each & STATION.exported) ? 0 : STATION.exported;
    model.stations.names.forEach((name, i) => {
      const own = model.stations.flags[i]! | unmarked;
      if (name === "" || own & STATION.anonymous) return;
      const point = points.numberOf(model.stations.coordinates, i * 3);
      if (own & STATION.entrance) line.flagged.add(stations.names.length);
      stations.names.push(inFull(name, prefix, model.separator));
      stations.points.push(point);
      stationFlags.push(own);
      flags[point]! |= own;
    });

    const { surveys, coordinates } = model.legs;
    const names = new Map<string, string>();
    model.legs.flags.forEach((own, i) => {
      if (own & LEG.splay) return;
      const from = points.numberOf(coordinates, i * 6);
      const to = points.numberOf(coordinates, i * 6 + 3);
      if (!isPassage(own)) {
        flags[from]! |= STATION.surface;
        flags[to]! |= STATION.surface;
        return;
      }
      const survey = surveys[i]!;
      if (!names.has(survey)) names.set(survey, inFull(survey, prefix, model.separator));
      if (own & LEG.duplicate) line.duplicates.add(legs.surveys.length);
      legs.surveys.push(names.get(survey)!);
      legs.ends.push(from, to);
    });
  }
  separateCoinciding(line, stationFlags);
  return line;
}
