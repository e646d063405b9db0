import type { Plan, Position, Station } from "@/lib/model/geometry/geometry";
import type { NamedPassage } from "@/lib/model/geometry/names-codec";
import { lastLevel, shortStation } from "@/lib/model/survey/names";
import { passageName } from "@/lib/model/survey/passage-name";
import { isFaded, type Levels } from "./depth-range";
import type { Place } from "./place-search";

/** At zoom 0 a pixel is a metre, and each step doubles the scale. An area is left to its caves' names for longer. */
export const PASSAGES_FROM_ZOOM = { cave: -2.75, area: -1.25 };
export const STATIONS_FROM_ZOOM = 2;
/** From here there is room to say which survey a station is of. */
const FULL_STATIONS_FROM_ZOOM = 4;
/** In pixels. A name beside a shorter passage would seem to be its neighbour's. */
const SHORTEST_NAMED = 30;

export interface Label {
  kind: "found" | "cave-with-leads" | "entrance" | "passage" | "station";
  text: string;
  key: string;
  spots: Position[];
  faded?: boolean;
}

/** All that a map may name. Each list has its most important first. */
export interface Nameable {
  isArea: boolean;
  found: Place | null;
  entrances: Label[];
  passages: readonly NamedPassage[];
  stations: readonly Station[];
}

/** On the map of the area a cave is named once, at any of its entrances, and the caves with most leads win. */
export function entranceLabels(
  entrances: Plan["entrances"],
  leads: readonly { cave: string }[],
  byCave: boolean,
): Label[] {
  const counts = new Map<string, number>();
  for (const { cave } of leads) counts.set(cave, (counts.get(cave) ?? 0) + 1);
  return entrances
    .toSorted((a, b) => (counts.get(b.cave) ?? 0) - (counts.get(a.cave) ?? 0))
    .map(({ cave, station, position }): Label => {
      const text = byCave ? cave : shortStation(station);
      const kind = byCave && counts.has(cave) ? "cave-with-leads" : "entrance";
      return { kind, text, key: `entrance ${text}`, spots: [position] };
    })
    .filter(({ text }) => text !== "");
}

/** A passage that was surveyed in several parts under one title is named once. */
function passageLabel({ survey, title, cave, spots }: NamedPassage): Label {
  const text = passageName(survey, title);
  return { kind: "passage", text, key: `passage ${cave} ${text}`, spots };
}

/** A point where surveys meet is named once. */
function stationLabel({ name, position }: Station, withSurvey: boolean): Label {
  const text = withSurvey ? shortStation(name) : lastLevel(name);
  return { kind: "station", text, key: `${position.x} ${position.y} ${position.z}`, spots: [position] };
}

export function placeLabel(place: Place): Label {
  const label = "passage" in place ? passageLabel(place.passage) : stationLabel(place.station, true);
  return { ...label, kind: "found" };
}

/** The labels that suit a zoom, in the order in which they get room: those on faded levels come last. */
export function labelsAt(
  { isArea, found, entrances, passages, stations }: Nameable,
  zoom: number,
  inSight: (position: Position) => boolean,
  levels: Levels | null,
): Label[] {
  const isLongEnough = ({ length }: NamedPassage): boolean =>
    zoom >= STATIONS_FROM_ZOOM || length * 2 ** zoom >= SHORTEST_NAMED;
  const all = [
    ...entrances,
    ...(zoom < PASSAGES_FROM_ZOOM[isArea ? "area" : "cave"]
      ? []
      : passages.filter(isLongEnough).map(passageLabel)),
    ...(zoom < STATIONS_FROM_ZOOM ? [] : stations)
      .filter(({ position }) => inSight(position))
      .map((station) => stationLabel(station, zoom >= FULL_STATIONS_FROM_ZOOM)),
  ];
  const where = (faded: boolean): Label[] =>
    all.map((label) => ({
      ...label,
      faded,
      spots: label.spots.filter((spot) => isFaded(spot, levels) === faded && inSight(spot)),
    }));
  const first = (found ? [placeLabel(found)] : []).map((label) => ({
    ...label,
    spots: label.spots.filter(inSight),
  }));
  return [...first, ...where(false), ...(levels ? where(true) : [])].filter(({ spots }) => spots.length > 0);
}
