import type { Geometry } from "../../model/geometry/geometry";
import { ConflictError } from "../../base/problems/user-error";
import type { Qm } from "../../model/qm/qm";
import { counted } from "../../base/text/counted";
import { type LongLat, toWgs84 } from "./wgs84";

export interface Waypoint extends LongLat {
  qm: Qm & { id?: string };
  /** In metres, as surveyed. */
  altitude: number;
}

export interface Waypoints {
  points: Waypoint[];
  /** How many QMs are not among them. */
  leftOut: number;
  /** That, in words; null if none is. */
  note: string | null;
}

/** Seven decimals of a degree are a centimetre. */
const rounded = (degrees: number): number => Number(degrees.toFixed(7));

/** The QMs that have a place on Earth. Throws a `ConflictError` rather than give a wrong one. */
export function waypointsOf(qms: readonly Qm[], geometry: Geometry | null): Waypoints {
  if (!geometry)
    throw new ConflictError(
      "no QM has a position yet: install Survex or Therion, or put a .3d file in the repository",
    );
  const converters = new Map<string, ReturnType<typeof toWgs84>>();
  const points: Waypoint[] = [];
  let local = 0;
  for (const qm of qms) {
    const position = qm.whereabouts?.position;
    if (!position) continue;
    const system = geometry.coordinateSystem(qm.nearestStation);
    if (system === null) {
      local++;
      continue;
    }
    const convert = converters.get(system) ?? toWgs84(system);
    converters.set(system, convert);
    const { longitude, latitude } = convert(position);
    points.push({ qm, longitude: rounded(longitude), latitude: rounded(latitude), altitude: position.z });
  }
  if (local > 0 && points.length === 0) {
    throw new ConflictError(
      "the survey's coordinate system is not known: give *cs for the fixed points and *cs out in the top-level file",
    );
  }
  const leftOut = qms.length - points.length;
  const reasons = [
    leftOut > local && `${counted(leftOut - local, "QM")} left out for want of a position`,
    local > 0 && `${counted(local, "QM")} left out for want of a coordinate system`,
  ];
  return { points, leftOut, note: reasons.filter(Boolean).join("; ") || null };
}
