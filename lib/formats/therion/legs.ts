import type { Position } from "../../model/geometry/geometry";
import type { DataRow } from "./centreline";
import { type Listener, parseTherion } from "./parse";
import type { Item, ParsedFile } from "./parsed";
import type { Command } from "./scanner";
import { parseLength } from "./text";

/** A leg as it was measured, with no declination or loop closure: enough to scale and turn a sketch. */
export interface Leg {
  from: string;
  to: string;
  step: Position;
}

const SAME_READING = new Map([
  ["tape", "length"],
  ["bearing", "compass"],
  ["gradient", "clino"],
  ["backbearing", "backcompass"],
  ["backgradient", "backclino"],
  ["counter", "count"],
  ["dx", "easting"],
  ["dy", "northing"],
  ["dz", "altitude"],
]);
const PLUMBS = new Map([
  ["up", 90],
  ["+v", 90],
  ["down", -90],
  ["-v", -90],
]);
/** What a line holds where no `data` command names more than its stations. */
const USUAL_READINGS = ["from", "to", "length", "compass", "clino"];
const DEGREE = Math.PI / 180;

/** What `units` and `calibrate` have said of one instrument. */
interface Instrument {
  unit: string;
  factor: number;
  zero: number;
  scale: number;
}

const PLAIN: Instrument = { unit: "", factor: 1, zero: 0, scale: 1 };

function readingOf(word: string): string {
  return SAME_READING.get(word) ?? word;
}

/** `fromcount` is read on the counter, `backclino` on the clino, and so on. */
function instrumentOf(reading: string): string {
  return reading.replace(/^(?:from|to|back)(?=.)|change$/, "");
}

/** In metres or in degrees. */
function valueOf(typed: string, { unit, factor, zero, scale }: Instrument): number {
  const value = (Number(typed) - zero) * scale * factor;
  if (unit.startsWith("percent")) return Math.atan(value / 100) / DEGREE;
  const degrees = unit.startsWith("grad") ? 0.9 : unit.startsWith("min") ? 1 / 60 : 1;
  return value * (unit === "" ? 1 : (parseLength(`1 ${unit}`) ?? degrees));
}

function stepOf(values: ReadonlyMap<string, number>): Position | null {
  const get = (reading: string): number => values.get(reading) ?? NaN;
  if (values.has("easting")) return { x: get("easting"), y: get("northing"), z: get("altitude") };
  const length = values.get("length") ?? Math.abs(get("tocount") - get("fromcount"));
  const dived = values.get("depthchange") ?? get("todepth") - get("fromdepth");
  const slope = (values.get("clino") ?? -get("backclino")) * DEGREE || Math.asin(dived / length) || 0;
  const isPlumbed = Math.abs(Math.cos(slope)) < 1e-6;
  const bearing = isPlumbed ? 0 : (values.get("compass") ?? get("backcompass") + 180) * DEGREE;
  const level = length * Math.cos(slope);
  const step = { x: level * Math.sin(bearing), y: level * Math.cos(bearing), z: length * Math.sin(slope) };
  return Number.isFinite(step.x + step.y + step.z) ? step : null;
}

class LegListener implements Listener {
  /** By the place of their centreline among the file's items. */
  readonly legs: Leg[][] = [];
  private instruments = new Map<string, Instrument>();
  private readonly outer: Map<string, Instrument>[] = [];
  /** Interleaved data gives a station, the readings and the next station on lines of their own. */
  private last?: string;
  private values = new Map<string, number>();

  comment(): void {}

  command({ tokens }: Command, items: readonly Item[], row?: DataRow): void {
    if (row) return this.row(row, (this.legs[items.length - 1] ??= []));
    const [word = "", ...words] = tokens.map(({ text }) => text);
    if (word === "units" || word === "calibrate") this.adjust(word, words);
    else if (word === "group") this.outer.push(new Map(this.instruments));
    else if (word === "endgroup") this.instruments = this.outer.pop() ?? this.instruments;
    else if (/^cent(?:re|er)line$/.test(word)) this.instruments = new Map();
    if (word === "break" || word === "data") this.last = undefined;
  }

  /** Both commands name instruments, and then give numbers. `units` ends with a unit. */
  private adjust(command: string, words: string[]): void {
    const [first, second] = words.map(Number).filter(Number.isFinite);
    const change =
      command === "units"
        ? { unit: words.at(-1)?.toLowerCase() ?? "", factor: first ?? 1 }
        : { zero: first ?? 0, scale: second ?? 1 };
    for (const name of words.map(readingOf))
      this.instruments.set(name, { ...(this.instruments.get(name) ?? PLAIN), ...change });
  }

  private row({ stations, readings, fields }: DataRow, legs: Leg[]): void {
    const isInterleaved = readings.includes("station");
    const isUsual = readings.join() === "from,to";
    if (!isInterleaved) this.values = this.valuesOf(isUsual ? USUAL_READINGS : readings, fields);
    const [from, to] = isInterleaved ? [this.last, stations[0]] : stations;
    const step = from !== undefined && to !== undefined && stepOf(this.values);
    if (step) legs.push({ from, to, step });
    if (isInterleaved) this.last = stations[0];
  }

  private valuesOf(readings: readonly string[], fields: DataRow["fields"]): Map<string, number> {
    const values = new Map<string, number>();
    readings.map(readingOf).forEach((reading, at) => {
      const typed = fields[at]?.text.toLowerCase() ?? "-";
      const instrument = this.instruments.get(reading) ?? this.instruments.get(instrumentOf(reading));
      const value = PLUMBS.get(typed) ?? valueOf(typed, instrument ?? PLAIN);
      if (Number.isFinite(value)) values.set(reading, value);
    });
    return values;
  }
}

/** The legs of each centreline of a file, which a parsed file does not keep. */
export function legsIn(parsed: ParsedFile, text: string): Map<Item, Leg[]> {
  const listener = new LegListener();
  parseTherion(parsed, text, parsed.within, undefined, listener);
  return new Map(parsed.items.map((item, at) => [item, listener.legs[at] ?? []]));
}
