import definitions from "proj4-list";
import { ConflictError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";
import { correctionOf, type Datum, datumCalled, datumOfGrid } from "./datum-shifts";

/** The positions cannot be given in WGS84. */
export class CoordinateError extends ConflictError {
  override name = "CoordinateError";

  constructor(system: string, fault: string) {
    const name = printable(system.length > 120 ? `${system.slice(0, 120)}…` : system);
    super(`the coordinate system ${name} ${fault}`);
  }
}

export interface Definition {
  /** A PROJ string or WKT that proj4 reads. */
  text: string;
  /** `stated` where the text gives its own shift to WGS84, and `unnamed` where it gives only an ellipsoid. */
  datum: Datum | "stated" | "unnamed" | "unknown";
}

const CODE = /^(?:\+init=)?(epsg|esri):(\d+)(?:\+\d+)?(?: +\+no_defs| +\+type=crs)*$/i;
/** The last element of a WKT names the whole of it. */
const WKT_CODE = /(?:AUTHORITY|ID)\["(EPSG)", ?"?(\d+)"?\]\s*\]$/;
/** ESRI's own codes start here; the lower ones are EPSG's. */
const FIRST_ESRI_CODE = 32768;
const ANGLE =
  /(\+(?:lat_\w{1,2}|lon_\d|lonc|alpha|gamma|pm)=)(-?)([\d.]+)(?:d(?:([\d.]+)'?(?:([\d.]+)"?)?)?)?([NESW]?)(?= |$)/gi;

/** PROJ also takes angles such as `13d20'E`, of which proj4 would read the degrees alone. */
function withDecimalAngles(definition: string): string {
  return definition.replace(ANGLE, (_, key, minus, degrees, minutes = 0, seconds = 0, side) => {
    const sign = (minus ? -1 : 1) * (/[SW]/i.test(side) ? -1 : 1);
    return `${key}${sign * (Number(degrees) + minutes / 60 + seconds / 3600)}`;
  });
}

function listed(authority: string, code: string): Definition | undefined {
  if (authority.toUpperCase() === "ESRI" && Number(code) >= FIRST_ESRI_CODE) return undefined;
  const correction = correctionOf(Number(code));
  if (correction)
    throw new ConflictError(
      `the coordinate system EPSG:${code} was withdrawn for naming the wrong datum: write EPSG:${correction} wherever the survey has EPSG:${code}`,
    );
  const text = definitions[`EPSG:${Number(code)}`]?.[1];
  return text ? { text, datum: datumOfGrid(Number(code)) ?? "unknown" } : undefined;
}

function fromWkt(text: string): Definition {
  if (/TOWGS84|BOUNDCRS/.test(text)) return { text, datum: "stated" };
  const [, authority, code] = WKT_CODE.exec(text) ?? [];
  const name = /\b(?:DATUM|ENSEMBLE)\["([^"]*)"/i.exec(text)?.[1] ?? "";
  return (authority && code && listed(authority, code)) || { text, datum: datumCalled(name) ?? "unknown" };
}

/** Where the datum is known, its shift stands in for a grid file, which would only refine it. */
function datumInProjString(text: string): Definition["datum"] {
  const name = /\+datum=(\S+)/.exec(text)?.[1];
  const grid = /\+nadgrids=(\S+)/.exec(text)?.[1];
  const statesShift = grid === undefined ? text.includes("+towgs84=") : grid === "@null";
  if (statesShift) return "stated";
  if (name !== undefined) return datumCalled(name) ?? "unknown";
  return grid === undefined ? "unnamed" : "unknown";
}

/** A coordinate system as a `.3d` gives it: an EPSG code, a PROJ string or WKT. */
export function definitionOf(system: string): Definition {
  const typed = system.trim();
  const [, authority, code] = CODE.exec(typed) ?? [];
  if (authority && code) {
    const definition = listed(authority, code);
    if (!definition) throw new CoordinateError(typed, "is not one that qmtrack knows");
    return definition;
  }
  if (typed.includes("[")) return fromWkt(typed);
  if (!/(^|\s)\+?proj=/.test(typed) || typed.includes("init="))
    throw new CoordinateError(typed, "is not one that qmtrack knows");
  const words = typed.split(/\s+/).map((word) => (word.startsWith("+") ? word : `+${word}`));
  const text = withDecimalAngles(words.join(" "));
  return { text, datum: datumInProjString(text) };
}
