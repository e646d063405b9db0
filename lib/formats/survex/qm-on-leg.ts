import { stationsOfLeg } from "./leg-station";
import { parseName } from "./names";
import type { Parsing } from "./parsing";
import type { Block } from "./parts";
import { parseQmLine, parseWithoutStation, type QmFields, type QmLine } from "./qm-line";
import { isMeasurement, isQualifiedStation, withDots } from "./qm-words";

const AFTER_READINGS = /(?<=[\d-]|up|down)\s+qm ?\d/i;
const AFTER_CLAUSE = /(?<=[;,.])\s*qm ?\d/i;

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

/** A graded QM with no station, in free text after the readings or after a clause: `; cairn, QM2 A pitch`. */
function laterIn(line: string, from: number, leg: Leg): QmFields | null {
  const at = line.slice(from).search(from === 0 ? AFTER_READINGS : AFTER_CLAUSE);
  if (at < 0) return null;
  const read = parseAt(line, from + at, leg);
  if (read?.kind !== "qm" || read.grade.text === "" || leg.isStation(read.name.toLowerCase())) return null;
  // A whole QM line after another comment has lost its line break, and is reported as that.
  const followsComment = line.slice(from, read.start).trimEnd().endsWith(";");
  return followsComment && !read.takesLegStation ? null : read;
}

function parseAt(line: string, from: number, leg: Leg): QmLine | null {
  const read = parseQmLine(line, from, leg.separators);
  if (read === null || read.kind === "tick" || read.kind === "template") return read;
  if (read.kind === "qm" && namesStation(read, line, leg)) return read;
  return parseWithoutStation(line, from, leg.station) ?? read;
}

/** Reads the remark in a line of data, where a QM need name no station. Its comment starts at `from`, or 0 for none. */
export function parseRemark(line: string, from: number, leg: Leg): QmLine | null {
  return (from > 0 ? parseAt(line, from, leg) : null) ?? laterIn(line, from, leg);
}

/** The QM or TICK in the current line, whose comment starts at `from`, or at 0 if it has none. Null for prose. */
export function qmInLine(
  parsing: Parsing,
  line: string,
  from: number,
  { settings, stations }: Block,
  isReadings: boolean,
): QmLine | null {
  const separators = settings.characters.sets.separator;
  const ends = stationsOfLeg(parsing, line, settings, isReadings);
  const [station] = ends;
  if (station === undefined) return from === 0 ? null : parseQmLine(line, from, separators);
  const isStation = (word: string): boolean =>
    ends.includes(word) || stations.has(parseName(word, settings)?.last ?? "");
  const read = parseRemark(line, from, { station, separators, isStation });
  return read?.kind === "qm" ? { ...read, leg: ends } : read;
}
