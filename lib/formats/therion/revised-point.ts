import { type StationName, stationIn, withAffixes } from "./names";
import type { PointNote, Revise, Scrap } from "./parsed";

/** A point after a `revise`. A station that it names is relative to the point's own survey, wherever the `revise` is. */
export function revisedPoint(
  { note, scrap, scope }: { note: PointNote; scrap: Scrap; scope: string },
  { file, line, text, point: { attributes, station: typed, ...options } }: Revise,
): { note: PointNote; station?: StationName } {
  const revised: PointNote = {
    ...note,
    ...options,
    attributes: [...note.attributes, ...attributes],
    revisedAt: [...(note.revisedAt ?? []), { file, line, text }],
  };
  if (!typed) return { note: revised };
  const station = withAffixes(typed, scrap.affixes);
  return { note: { ...revised, station, stationAt: undefined }, station: stationIn(scope, station) };
}
