import { phrase } from "../../base/words/phrase";
import type { PositionAdvice } from "../../formats/interface/format";
import { formatOwning, FORMATS } from "../../formats/registry";
import type { Geometry, Position } from "../../model/geometry/geometry";
import { ConflictError } from "../../base/problems/user-error";
import type { Qm } from "../../model/qm/qm";
import { counted } from "../../base/text/counted";
import { CoordinateError } from "./coordinate-system";
import type { LongLat, Shift } from "./datum-shifts";
import { type Converted, toWgs84 } from "./wgs84";

export interface Waypoint extends LongLat {
  qm: Qm & { id?: string };
  /** In metres, as surveyed. */
  altitude: number;
}

export interface Waypoints {
  points: Waypoint[];
  /** How many QMs are not among them. */
  leftOut: number;
  /** That in words, and the accuracy of any datum shift; null if there is nothing to say. */
  note: string | null;
}

/** Seven decimals of a degree are a centimetre. */
const rounded = (degrees: number): number => Number(degrees.toFixed(7));

/** What the formats of these QMs advise. A lead of a hand-kept list may stand at a station of any format. */
function adviceFor(qms: readonly Qm[], topic: keyof PositionAdvice): string {
  const own = new Set(qms.flatMap(({ file }) => formatOwning(file)?.positionAdvice ?? []));
  const all = own.size > 0 ? [...own] : FORMATS.flatMap(({ positionAdvice }) => positionAdvice ?? []);
  const namesEach = all.length > 1 && topic !== "software";
  return all
    .map((advice) => (namesEach ? `in ${advice.software}, ${advice[topic]}` : advice[topic]))
    .join(namesEach ? "; " : " or ");
}

/** The details are for whoever keeps the data, as the messages of `check` are, and stay in English. */
function notOnEarth(message: string): ConflictError {
  return new ConflictError(message, phrase("refusal.notOnEarth", { message }));
}

/** For each datum, the worst accuracy among the shifts that were used. */
function accuracyNotes(shifts: Iterable<Shift>): string[] {
  const worst = new Map<string, number>();
  for (const { datum, accuracy } of shifts) worst.set(datum, Math.max(accuracy, worst.get(datum) ?? 0));
  return Array.from(
    worst,
    ([datum, metres]) => `converted from ${datum}, accurate to about ${Math.ceil(metres)} m`,
  );
}

/** The QMs that have a place on Earth. Throws a `ConflictError` rather than give a wrong one. */
export function waypointsOf(qms: readonly Qm[], geometry: Geometry | null): Waypoints {
  if (!geometry)
    throw notOnEarth(
      `no QM has a position yet: positions need ${adviceFor(qms, "software")} and a survey that it can process, or a .3d file in the repository`,
    );
  const converters = new Map<string, ReturnType<typeof toWgs84>>();
  const convert = (qm: Qm, system: string, position: Position): Converted => {
    try {
      const converter = converters.get(system) ?? toWgs84(system);
      converters.set(system, converter);
      return converter(position);
    } catch (error) {
      if (!(error instanceof CoordinateError)) throw error;
      throw notOnEarth(`${error.message}: ${adviceFor([qm], "changeSystem")}`);
    }
  };
  const points: Waypoint[] = [];
  const shifts = new Set<Shift>();
  const local: Qm[] = [];
  for (const qm of qms) {
    const position = qm.whereabouts?.position;
    if (!position) continue;
    const system = geometry.coordinateSystem(qm.nearestStation);
    if (system === null) {
      local.push(qm);
      continue;
    }
    const { longitude, latitude, shift } = convert(qm, system, position);
    if (shift) shifts.add(shift);
    points.push({ qm, longitude: rounded(longitude), latitude: rounded(latitude), altitude: position.z });
  }
  if (local.length > 0 && points.length === 0)
    throw notOnEarth(`the survey's coordinate system is not known: ${adviceFor(local, "declareSystem")}`);
  const leftOut = qms.length - points.length;
  const notes = [
    leftOut > local.length && `${counted(leftOut - local.length, "QM")} left out for want of a position`,
    local.length > 0 && `${counted(local.length, "QM")} left out for want of a coordinate system`,
    ...accuracyNotes(shifts),
  ];
  return { points, leftOut, note: notes.filter(Boolean).join("; ") || null };
}
