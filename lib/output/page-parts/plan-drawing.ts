import type { Geometry, Plan, Position, Whereabouts } from "../../model/geometry/geometry";
import { jointPlan } from "../../model/geometry/joint-plan";
import type { TrackedQm } from "../../model/qm/tracked";
import { boundsOf, pathData, type Point } from "../drawing/scale";
import { locate } from "../trip/trip";
import { type PathTree, pathTree } from "./path-tree";

/** The plan is drawn in whole decimetres, right and down from its top left corner. */
export const UNITS_PER_METRE = 10;

/** A plan with no map coordinates, so that it does not give away where the cave is. */
export interface PlanDrawing {
  /** The bottom right one. */
  corner: Point;
  /** An SVG path. */
  passage: string;
  entrances: Point[];
  ways: PathTree<[x: number, y: number]>;
}

export interface PlaceOnPlan {
  /** Its position is in the units of the drawing, and has no height. */
  whereabouts: Whereabouts;
  /** The end of its way among the drawing's `ways`, or -1. */
  wayEnd: number;
}

export interface DrawnLead extends PlaceOnPlan {
  qm: TrackedQm;
  /** The surveys on the way, from the entrance. */
  surveys: string[];
}

const plansOf = new WeakMap<Geometry, Map<string, Plan | null>>();

/** Finding a plan takes a walk over the whole network, and phones ask for every cave's after each tick. */
function planOnce(geometry: Geometry, caves: readonly string[]): Plan | null {
  const plans = plansOf.get(geometry) ?? new Map<string, Plan | null>();
  const key = caves.toSorted().join("\n");
  if (!plans.has(key)) plansOf.set(geometry, plans.set(key, jointPlan(geometry, caves).plan()));
  return plans.get(key) ?? null;
}

/** The plan of some caves, if they have one, and the place on it of each lead. */
export function drawPlan(
  geometry: Geometry | null,
  caves: readonly string[],
  qms: readonly TrackedQm[],
): { drawing: PlanDrawing | null; leads: DrawnLead[] } {
  const joint = geometry && jointPlan(geometry, caves);
  const plan = geometry && planOnce(geometry, caves);
  const isDrawn = (qm: TrackedQm): boolean => Boolean(plan?.lines.length && joint?.has(qm.nearestStation));
  const located = qms.map((qm) => ({ qm, ...locate(qm, geometry) }));
  const spots = located.map(({ qm, whereabouts }) => (isDrawn(qm) ? whereabouts.position : null));

  const { left, right, top, bottom } = boundsOf(
    [...(plan?.lines ?? []), spots.flatMap((spot) => spot ?? [])].flat(),
  );
  const project = ({ x, y }: Pick<Position, "x" | "y">): Point => ({
    x: Math.round((x - left) * UNITS_PER_METRE),
    y: Math.round((bottom - y) * UNITS_PER_METRE),
  });
  const { tree, ends } = pathTree(
    located.map(({ way }, index) =>
      (spots[index] && way ? way.points : []).map(project).map(({ x, y }): [number, number] => [x, y]),
    ),
  );
  const leads = located.map(({ qm, whereabouts, way }, index) => {
    const spot = spots[index];
    return {
      qm,
      whereabouts: { ...whereabouts, position: spot ? { ...project(spot), z: 0 } : null },
      wayEnd: ends[index] ?? -1,
      surveys: way?.surveys.map(({ name }) => name) ?? [],
    };
  });
  if (!plan?.lines.length) return { drawing: null, leads };
  const drawing = {
    corner: project({ x: right, y: top }),
    passage: pathData(plan.lines.map((line) => line.map(project))),
    entrances: plan.entrances.map(({ position }) => project(position)),
    ways: tree,
  };
  return { drawing, leads };
}
