import { fold } from "../../base/text/fold";
import type { Qm } from "../../model/qm/qm";

/** A word of a heading such as `Easting (m)`, `GPS fix` or `UTM_N`. */
const COORDINATE_WORD =
  /(?<![a-z])(?:eastings?|northings?|lat|latitude|lon|lng|longitude|utm|gps|wgs|ngr|grid ?ref[a-z]*|co-?ord[a-z]*|altitude|elevation|rechtswert|hochwert)(?![a-z])/;
/** These are coordinates only as a whole heading, with or without a unit. */
const AXIS = /^(?:[xyzen]|east|north|long|alt)(?: ?\(.*\))?$/;
/** Two numbers too long to be lengths in a cave: metres on a grid, or degrees. */
const PAIR = /(?:\d{5,}|\d[.,]\d{4,})\D{1,8}(?:\d{5,}|\d{1,3}[.,]\d{4,})|\d ?° ?\d+(?:[.,]\d+)? ?['′]/;

function isCoordinate([heading, value]: [string, string]): boolean {
  const words = fold(heading).trim();
  return COORDINATE_WORD.test(words) || AXIS.test(words) || PAIR.test(value);
}

/** A lead sheet's columns become attributes, and some sheets have columns that say where on Earth a lead is. */
export function withoutCoordinates(attributes: Qm["attributes"]): Qm["attributes"] {
  return Object.fromEntries(Object.entries(attributes).filter((attribute) => !isCoordinate(attribute)));
}

/** People's own words are never cut, so those that seem to give a place away are pointed out. */
export function coordinateWarnings(qms: readonly Qm[]): string[] {
  return qms
    .filter((qm) =>
      [
        qm.description,
        qm.nearestStation,
        qm.area,
        qm.completion,
        ...Object.values(qm.translations?.description ?? {}),
      ].some((text) => PAIR.test(text)),
    )
    .map(
      ({ file, line, name }) =>
        `${file}:${line}: the text of ${name} seems to hold coordinates, and is published as typed`,
    );
}
