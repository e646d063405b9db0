import { isQualifiedStation, plainDashes } from "./qm-words";

const GAP = String.raw`[\s\u200b,;:|/=()[\]"-]`;
const LOOKALIKE = new RegExp(
  String.raw`([^\p{L}\d]{0,80})qm\.?(?:\s{0,8}no\.?)?[\s#_:-]{0,16}\d{1,20}(?:[a-z]{1,2}(?=\s))?\.?` +
    String.raw`${GAP}{0,40}(?:[a-z?]|dig)${GAP}{1,40}(\w[\w.+-]{0,200})([\s,;|]{1,40}-(?![^\s,;|]))?`,
  "iuy",
);

/**
 * Where a number, a grade and a station follow `from` with only punctuation before them, or -1.
 * This finds the lines that were meant as QMs but are too far from the form to be read.
 */
export function lookalikeAt(line: string, from: number): number {
  // No Survex command starts so.
  if (from === 0 && /^\s*\*\s*qm\s*\d/i.test(line)) return line.search(/q/i);
  LOOKALIKE.lastIndex = from;
  const [, before, station = "", dash] = LOOKALIKE.exec(plainDashes(line)) ?? [];
  if (before === undefined) return -1;
  const named = isQualifiedStation(station) && /^[a-z]|\..*\./i.test(station);
  // `qm1 a 5.2 - up` is a leg, from a station called qm1.
  const mayBeLeg = from === 0 && /^[\s_-]*$/.test(before);
  const stationAndDash = !mayBeLeg && dash !== undefined && /\d/.test(station);
  return named || stationAndDash ? from + before.length : -1;
}
