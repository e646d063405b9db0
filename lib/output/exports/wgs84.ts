import proj4 from "proj4";
import type { Position } from "../../model/geometry/geometry";
import { CoordinateError, definitionOf } from "./coordinate-system";

export interface LongLat {
  longitude: number;
  latitude: number;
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

/** Datums within a metre or two of WGS84, as WKT names them. */
const MODERN_DATUM =
  /(?:DATUM|ENSEMBLE)\["(?:D_)?(?:WGS|World.Geodetic|ETRS|European.Terrestrial|North.American.(?:Datum.)?1983)/i;
/** A point that does not come back this close, in metres, is outside what the projection can do. */
const ROUND_TRIP = 0.5;

function parse(system: string, definition: string): Parsed {
  try {
    return proj4.Proj(definition) as unknown as Parsed;
  } catch {
    throw new CoordinateError(system, "is not one that qmtrack can convert");
  }
}

/** Without a shift, proj4 takes any datum for WGS84, which is wrong by up to some hundred metres. */
function hasKnownDatum(definition: string, { a, b, datum }: Parsed): boolean {
  if (datum.datum_params) return true;
  if (definition.includes("[")) return MODERN_DATUM.test(definition);
  const isWgs84Ellipsoid = Math.abs(a - 6378137) < 0.01 && Math.abs(b - 6356752.314) < 0.01;
  return isWgs84Ellipsoid && !definition.includes("+datum=");
}

/** Converts positions in a `.3d`'s coordinate system, which cavern writes east first whatever EPSG's order is. */
export function toWgs84(system: string): (position: Position) => LongLat {
  const definition = definitionOf(system);
  const parsed = parse(system, definition);
  const onSphere = definition.includes("+nadgrids=@null");
  if (parsed.nadgrids && !onSphere) throw new CoordinateError(system, "needs a grid that qmtrack lacks");
  if (!onSphere && !hasKnownDatum(definition, parsed))
    throw new CoordinateError(system, "needs a datum shift that qmtrack lacks");
  if (parsed.names.includes("longlat") || !/^(en|ne)u$/.test(parsed.axis ?? "enu"))
    throw new CoordinateError(system, "does not count metres east and north");

  const converter = proj4(definition, "WGS84");
  return ({ x, y, z }) => {
    const [longitude = NaN, latitude = NaN] = converter.forward([x, y, z]);
    const isPlace = Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    const [east = NaN, north = NaN] = isPlace ? converter.inverse([longitude, latitude, z]) : [];
    if (Math.hypot(east - x, north - y) < ROUND_TRIP) return { longitude, latitude };
    throw new CoordinateError(system, `has no place at ${x}, ${y}`);
  };
}
