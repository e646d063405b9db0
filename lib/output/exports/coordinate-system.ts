import definitions from "proj4-list";
import { ConflictError } from "../../base/problems/user-error";
import { printable } from "../../base/text/printable";
import { withCheckedShift } from "./datum-shifts";

/** The positions cannot be given in WGS84. */
export class CoordinateError extends ConflictError {
  override name = "CoordinateError";

  constructor(system: string, fault: string) {
    const name = printable(system.length > 120 ? `${system.slice(0, 120)}…` : system);
    super(
      `the coordinate system ${name} ${fault}. Have cavern convert the survey: ` +
        "put *cs out with your UTM zone, such as *cs out UTM33N, in the top-level file",
    );
  }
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

function listed(authority: string, code: string): string | undefined {
  if (authority.toUpperCase() === "ESRI" && Number(code) >= FIRST_ESRI_CODE) return undefined;
  const definition = definitions[`EPSG:${Number(code)}`]?.[1];
  if (!definition) return undefined;
  const checked = withCheckedShift(Number(code), definition);
  if (!checked) throw new CoordinateError(`EPSG:${code}`, "needs a datum shift that qmtrack lacks");
  return checked;
}

/** A coordinate system as a `.3d` gives it, as a PROJ string or WKT that proj4 reads. */
export function definitionOf(system: string): string {
  const text = system.trim();
  const [, authority, code] = CODE.exec(text) ?? [];
  if (authority && code) {
    const definition = listed(authority, code);
    if (!definition) throw new CoordinateError(text, "is not one that qmtrack knows");
    return definition;
  }
  if (text.includes("[")) {
    const [, wktAuthority, wktCode] = (!/TOWGS84|BOUNDCRS/.test(text) && WKT_CODE.exec(text)) || [];
    return (wktAuthority && wktCode && listed(wktAuthority, wktCode)) || text;
  }
  if (!/(^|\s)\+?proj=/.test(text) || text.includes("init="))
    throw new CoordinateError(text, "is not one that qmtrack knows");
  const words = text.split(/\s+/).map((word) => (word.startsWith("+") ? word : `+${word}`));
  return withDecimalAngles(words.join(" "));
}
