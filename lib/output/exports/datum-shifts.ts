// An old datum has no one shift to WGS84: each region has its own, and another region's can be 300 m out.
// The shifts in proj4 and in its list of definitions take no account of that, so only those of the table are used.
import table from "./datum-table.json";

export interface LongLat {
  longitude: number;
  latitude: number;
}

export interface Shift {
  /** The name of the datum that it starts from. */
  datum: string;
  /** As `+towgs84` takes them. */
  parameters: string;
  /** In metres. */
  accuracy: number;
  holdsAt(place: LongLat): boolean;
}

export interface Datum {
  name: string;
  /** The best first. */
  shifts: Shift[];
}

type Row = [west: number, south: number, east: number, north: number, accuracy: number, parameters: string];

/** Stands for every datum that is within a metre or two of WGS84. */
export const MODERN: Datum = {
  name: "WGS84",
  shifts: [{ datum: "WGS84", parameters: "0,0,0", accuracy: 0, holdsAt: () => true }],
};
const MODERN_NAME = /^(?:(?:wgs|worldgeodeticsystem)(?:19)?84|etrs|europeanterrestrial)/;

function shiftOf(datum: string, [west, south, east, north, accuracy, parameters]: Row): Shift {
  const crossesDateLine = east < west;
  const spans = (longitude: number): boolean =>
    crossesDateLine ? longitude >= west || longitude <= east : longitude >= west && longitude <= east;
  const holdsAt = ({ longitude, latitude }: LongLat): boolean =>
    spans(longitude) && latitude >= south && latitude <= north;
  return { datum, parameters, accuracy, holdsAt };
}

/** Programs differ in the letter case and punctuation of a datum's name. A `+` tells CH1903+ from CH1903. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/^d_|[^a-z\d+]/g, "");
}

const DATUMS = table.datums.map(({ name, aliases, grids, shifts }) => ({
  name,
  grids,
  names: [name, ...aliases].map(plainName),
  shifts: (shifts as Row[]).map((row) => shiftOf(name, row)),
}));

/** `ranges` is such as `2000-2003 2007`. */
function isAmong(code: number, ranges: string): boolean {
  return ranges.split(" ").some((range) => {
    const [first = NaN, last = first] = range.split("-").map(Number);
    return code >= first && code <= last;
  });
}

/** The datum of the grid that has this EPSG code, if the grid has been checked against PROJ. */
export function datumOfGrid(code: number): Datum | undefined {
  if (isAmong(code, table.unshifted)) return MODERN;
  for (const { name, shifts, grids } of DATUMS) {
    const group = grids.find(({ codes }) => isAmong(code, codes));
    // The bounds of two regions may overlap, as Croatia's and Slovenia's do. The grid's own region then goes first.
    if (group)
      return { name, shifts: [...new Set([...group.first.flatMap((at) => shifts[at] ?? []), ...shifts])] };
  }
  return undefined;
}

/**
 * The code that replaced one which names the wrong datum, as the Balkan grids did that named Austria's. Positions in
 * such a grid are on one datum if they were typed in it, and on the other if PROJ converted them to it.
 */
export function correctionOf(code: number): number | undefined {
  return (table.corrections as Record<string, number>)[code];
}

/** The datum that a PROJ string or WKT names. */
export function datumCalled(typed: string): Datum | undefined {
  const name = plainName(typed);
  return MODERN_NAME.test(name) ? MODERN : DATUMS.find(({ names }) => names.includes(name));
}
