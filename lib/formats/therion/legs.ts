import type { Position } from "../../model/geometry/geometry";
import type { DataRow } from "./centreline";
import { type Listener, parseTherion } from "./parse";
import type { Item, ParsedFile } from "./parsed";
import type { Command } from "./scanner";
import { parseLength } from "./text";

/** A leg as it was measured, with no calibration, declination or loop closure: enough to scale and turn a sketch. */
export interface Leg {
  from: string;
  to: string;
  step: Position;
}

const SAME_READING: Readonly<Record<string, string>> = {
  tape: "length",
  bearing: "compass",
  gradient: "clino",
  backbearing: "backcompass",
  backgradient: "backclino",
  dx: "easting",
  dy: "northing",
  dz: "altitude",
};
const DEGREE = Math.PI / 180;

function readingOf(word: string): string {
  return Object.hasOwn(SAME_READING, word) ? (SAME_READING[word] ?? word) : word;
}

/** To metres or to degrees. */
type Convert = (value: number) => number;

function conversion(unit: string, factor: number): Convert {
  if (unit.startsWith("percent")) return (value) => Math.atan((value * factor) / 100) / DEGREE;
  const degrees = unit.startsWith("grad") ? 0.9 : unit.startsWith("min") ? 1 / 60 : 1;
  const size = parseLength(`1 ${unit}`) ?? degrees;
  return (value) => value * factor * size;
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
  private units = new Map<string, Convert>();
  private readonly outerUnits: Map<string, Convert>[] = [];
  /** Interleaved data gives a station, the readings and the next station on lines of their own. */
  private last?: string;
  private values = new Map<string, number>();

  comment(): void {}

  command({ tokens }: Command, items: readonly Item[], row?: DataRow): void {
    if (row) return this.row(row, (this.legs[items.length - 1] ??= []));
    const [word = "", ...words] = tokens.map(({ text }) => text);
    if (word === "units") this.setUnits(words);
    else if (word === "group") this.outerUnits.push(new Map(this.units));
    else if (word === "endgroup") this.units = this.outerUnits.pop() ?? this.units;
    else if (/^cent(?:re|er)line$/.test(word)) this.units = new Map();
    if (word === "break" || word === "data") this.last = undefined;
  }

  private setUnits(words: string[]): void {
    const convert = conversion(words.at(-1)?.toLowerCase() ?? "", Number(words.at(-2)) || 1);
    for (const word of words.slice(0, -1)) this.units.set(readingOf(word), convert);
  }

  private row({ stations, readings, fields }: DataRow, legs: Leg[]): void {
    const isInterleaved = readings.includes("station");
    if (!isInterleaved) this.values = this.valuesOf(readings, fields);
    const [from, to] = isInterleaved ? [this.last, stations[0]] : stations;
    const step = from !== undefined && to !== undefined && stepOf(this.values);
    if (step) legs.push({ from, to, step });
    if (isInterleaved) this.last = stations[0];
  }

  private valuesOf(readings: readonly string[], fields: DataRow["fields"]): Map<string, number> {
    const values = new Map<string, number>();
    readings.map(readingOf).forEach((reading, at) => {
      const typed = fields[at]?.text.toLowerCase() ?? "-";
      const convert = this.units.get(reading) ?? this.units.get(reading.replace(/^back/, "")) ?? Number;
      const value = /^(?:up|\+v)$/.test(typed)
        ? 90
        : /^(?:down|-v)$/.test(typed)
          ? -90
          : convert(Number(typed));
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
