import { stationsOfLeg } from "./leg-station";
import { parseName } from "./names";
import type { Parsing } from "./parsing";
import type { Block } from "./parts";
import { parseQmLine, parseWithoutStation, type QmFields, type QmLine } from "./qm-line";
import { isMeasurement, isQualifiedStation, withDots } from "./qm-words";

/** What must be known of a line of data to read its remark. */
export interface Leg {
  /** The one that a remark is about, as typed. */
  station: string;
  separators: string;
  isStation: (word: string) => boolean;
}

/** Whether the word after the grade is a station, rather than the start of `20 m pitch` or `pitch - draughts`. */
function namesStation({ nearest, resolution }: QmFields, line: string, leg: Leg): boolean {
  const word = nearest.text;
  if (resolution.text === word) return true;
  if (resolution.text === "" && isMeasurement(word, line.slice(nearest.end).trimStart())) return false;
  const isNumberBeforeResolution = /^\d+$/.test(word) && resolution.text !== "";
  return (
    isQualifiedStation(withDots(word, leg.separators)) || isNumberBeforeResolution || leg.isStation(word)
  );
}

/** Reads the remark that starts at `from` in a line of data, where a QM need name no station. Null for prose. */
export function parseRemark(line: string, from: number, leg: Leg): QmLine | null {
  const read = parseQmLine(line, from, leg.separators);
  if (read === null || read.kind === "tick" || read.kind === "template") return read;
  if (read.kind === "qm" && namesStation(read, line, leg)) return read;
  return parseWithoutStation(line, from, leg.station) ?? read;
}

/** The QM or TICK in the current line, whose comment starts at `from`, or at 0 if it has none. Null for prose. */
export function qmInLine(
  parsing: Parsing,
  line: string,
  from: number,
  { settings, stations }: Block,
  isReadings: boolean,
): QmLine | null {
  if (from === 0) return null;
  const separators = settings.characters.sets.separator;
  const ends = stationsOfLeg(parsing, line, settings, isReadings);
  const [station] = ends;
  if (station === undefined) return parseQmLine(line, from, separators);
  const isStation = (word: string): boolean =>
    ends.includes(word) || stations.has(parseName(word, settings)?.last ?? "");
  const read = parseRemark(line, from, { station, separators, isStation });
  return read?.kind === "qm" ? { ...read, leg: ends } : read;
}
