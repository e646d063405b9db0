import type { Geometry, Plan, Way, Whereabouts } from "../../model/geometry/geometry";
import type { Picture } from "../../model/geometry/picture";
import type { TrackedQm } from "../../model/qm/tracked";
import type { Cave } from "../../model/survey/survey";

export interface TripLead {
  /** As on the plan, from 1. */
  number: number;
  qm: TrackedQm;
  /** Its position is null unless it belongs on the cave's plan. */
  whereabouts: Whereabouts;
  way: Way | null;
  picture?: Picture;
}

export interface TripCave {
  cave: Cave;
  plan: Plan | null;
  leads: TripLead[];
}

/** The ids of `?pick=`, each once. */
export function pickedIds(values: readonly string[]): string[] {
  return [...new Set(values.flatMap((value) => value.split(/[\s,]+/)))].filter(Boolean);
}

/** Where a lead is on the plan of its cave, and the way there. */
export function locate(qm: TrackedQm, geometry: Geometry | null): Pick<TripLead, "whereabouts" | "way"> {
  const station = qm.nearestStation;
  if (!qm.stationKnown || !geometry?.isOnPlan(station, qm.cave))
    return { whereabouts: { position: null, depth: null, route: null, nearby: null }, way: null };
  return { whereabouts: geometry.whereabouts(station), way: geometry.wayTo(station) };
}

/** Caves in the order picked, and the leads of each numbered from the nearest to the farthest in. */
export function planTrip(
  qms: readonly TrackedQm[],
  caves: readonly Cave[],
  geometry: Geometry | null,
  pictures?: ReadonlyMap<string, Picture>,
): TripCave[] {
  let count = 0;
  return [...new Set(qms.map((qm) => qm.cave))].map((id) => ({
    cave: caves.find((cave) => cave.id === id) ?? { id, name: id },
    plan: geometry?.plan(id) ?? null,
    leads: qms
      .filter((qm) => qm.cave === id)
      .map((qm) => ({ qm, ...locate(qm, geometry), picture: pictures?.get(qm.id) }))
      .sort((a, b) => (a.way?.length ?? Number.MAX_VALUE) - (b.way?.length ?? Number.MAX_VALUE))
      .map((lead) => ({ ...lead, number: ++count })),
  }));
}
