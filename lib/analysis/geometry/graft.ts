import { LEG, type ThreeD } from "../../formats/three-d/model";

/** Two results are in the same coordinates if half of the stations that they share have moved no further. */
const SAME_PLACE_CM = 500;

function pointAt(coordinates: number[], index: number): number[] {
  return coordinates.slice(index * 3, index * 3 + 3);
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/**
 * Adds to `model` the stations of `earlier` that it lacks and that are `wanted`, with their legs, so that routes still
 * lead to them. Gives how many it added, or null where it would have to mix two sets of coordinates.
 */
export function graft(model: ThreeD, earlier: ThreeD, wanted: (name: string) => boolean): number | null {
  const { stations, legs } = model;
  const present = new Map(stations.names.map((name, i) => [name, i]));
  /** Where each point of `earlier` now is. */
  const now = new Map<string, number[]>();
  const shifts: number[] = [];
  const lacking: number[] = [];
  earlier.stations.names.forEach((name, i) => {
    if (name === "") return;
    const index = present.get(name);
    if (index === undefined) return void (wanted(name) && lacking.push(i));
    const [was, is] = [pointAt(earlier.stations.coordinates, i), pointAt(stations.coordinates, index)];
    now.set(was.join(), is);
    shifts.push(Math.hypot(...is.map((value, axis) => value - was[axis]!)));
  });
  if (lacking.length === 0) return 0;
  const isSameSystem = model.coordinateSystem === earlier.coordinateSystem;
  const inPlace = shifts.length > 0 ? median(shifts) <= SAME_PLACE_CM : isSameSystem;
  if (!inPlace || model.separator !== earlier.separator) return null;

  const added = new Set<string>();
  for (const i of lacking) {
    const was = pointAt(earlier.stations.coordinates, i);
    if (!now.has(was.join())) {
      added.add(was.join());
      now.set(was.join(), was);
    }
    stations.names.push(earlier.stations.names[i]!);
    stations.flags.push(earlier.stations.flags[i]!);
    stations.coordinates.push(...now.get(was.join())!);
  }
  earlier.legs.flags.forEach((flags, leg) => {
    if (flags & LEG.splay) return;
    const ends = [leg * 2, leg * 2 + 1].map((end) => pointAt(earlier.legs.coordinates, end).join());
    if (!ends.some((end) => added.has(end)) || !ends.every((end) => now.has(end))) return;
    legs.surveys.push(earlier.legs.surveys[leg]!);
    legs.flags.push(flags);
    legs.coordinates.push(...ends.flatMap((end) => now.get(end)!));
  });
  return lacking.length;
}
