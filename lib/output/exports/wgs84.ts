import proj4 from "proj4";
import type { Position } from "../../model/geometry/geometry";
import { CoordinateError, type Definition, definitionOf } from "./coordinate-system";
import { type Datum, type LongLat, MODERN, type Shift } from "./datum-shifts";

export interface Converted extends LongLat {
  /** The shift that qmtrack chose, where the datum needs one. */
  shift?: Shift;
}

/** What proj4 makes of a definition. Its own types leave most of this out. */
interface Parsed {
  a: number;
  b: number;
  axis?: string;
  nadgrids?: string;
  names: string[];
  datum: { datum_params?: number[] };
}

/** A point that does not come back this close, in metres, is outside what the projection can do. */
const ROUND_TRIP = 0.5;
const LACKS_SHIFT = "needs a datum shift that qmtrack lacks";

function parse(system: string, text: string): Parsed {
  try {
    return new proj4.Proj(text) as unknown as Parsed;
  } catch {
    throw new CoordinateError(system, "is not one that qmtrack can convert");
  }
}

function isOnWgs84Ellipsoid({ a, b }: Parsed): boolean {
  return Math.abs(a - 6378137) < 0.01 && Math.abs(b - 6356752.314) < 0.01;
}

/** Null where the definition states its own shift. Without any, proj4 would take every datum for WGS84. */
function datumOf(system: string, { text, datum }: Definition, parsed: Parsed): Datum | null {
  const isWebMapSphere = text.includes("+nadgrids=@null");
  if (isWebMapSphere && datum !== "unknown") return null;
  if (typeof datum === "object") return datum;
  if (datum === "stated" && parsed.datum.datum_params) return null;
  if (datum !== "unknown" && isOnWgs84Ellipsoid(parsed)) return MODERN;
  throw new CoordinateError(system, parsed.nadgrids ? "needs a grid that qmtrack lacks" : LACKS_SHIFT);
}

/** The same projection with another shift to WGS84. */
function shifted(system: string, parsed: Parsed, { parameters }: Shift): Parsed {
  const { datum } = parse(system, `+proj=longlat +a=${parsed.a} +b=${parsed.b} +towgs84=${parameters}`);
  return Object.assign(Object.create(parsed) as Parsed, { datum, datumCode: undefined });
}

function converter(system: string, parsed: Parsed): (position: Position) => LongLat {
  const { forward, inverse } = proj4(parsed as unknown as InstanceType<typeof proj4.Proj>, "WGS84");
  return ({ x, y, z }) => {
    const [longitude = NaN, latitude = NaN] = forward([x, y, z]);
    const isPlace = Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    const [east = NaN, north = NaN] = isPlace ? inverse([longitude, latitude, z]) : [];
    if (Math.hypot(east - x, north - y) < ROUND_TRIP) return { longitude, latitude };
    throw new CoordinateError(system, `has no place at ${x}, ${y}`);
  };
}

/** Converts positions in a `.3d`'s coordinate system, which cavern writes east first whatever EPSG's order is. */
export function toWgs84(system: string): (position: Position) => Converted {
  const definition = definitionOf(system);
  const parsed = parse(system, definition.text);
  if (parsed.names.includes("longlat") || !/^(en|ne)u$/.test(parsed.axis ?? "enu"))
    throw new CoordinateError(system, "does not count metres east and north");
  const datum = datumOf(system, definition, parsed);
  if (!datum) return converter(system, parsed);

  const choices = datum.shifts.map((shift) => ({
    shift,
    convert: converter(system, shifted(system, parsed, shift)),
  }));
  return (position) => {
    // Any of the shifts is near enough to tell the region.
    const roughly = choices[0]?.convert(position);
    const choice = roughly && choices.find(({ shift }) => shift.holdsAt(roughly));
    if (!choice) throw new CoordinateError(system, `${LACKS_SHIFT} at ${position.x}, ${position.y}`);
    const moves = /[1-9]/.test(choice.shift.parameters);
    return { ...choice.convert(position), ...(moves && { shift: choice.shift }) };
  };
}
