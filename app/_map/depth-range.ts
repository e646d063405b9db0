import type { Words } from "@/lib/base/words/words";
import type { Plan, Position } from "@/lib/model/geometry/geometry";
import { between } from "@/lib/model/geometry/names-codec";
import { metres } from "@/lib/model/geometry/wording";

/** Up to this many metres from top to bottom, a slider moves by single metres. */
const SHALLOW = 150;
const COARSE_STEP = 5;

/** Altitudes between which nothing fades. */
export interface Levels {
  top: number;
  bottom: number;
}

/** Two readings of a `DepthKey`, the lesser first. */
export type DepthRange = [from: number, to: number];

/** The terms in which a map speaks of height. */
export interface DepthKey {
  term: "depth" | "altitude";
  /** Turns an altitude into a reading, and a reading back into an altitude. */
  convert: (value: number) => number;
  step: number;
  /** In whole steps, and holding all the passage. */
  whole: DepthRange;
}

/** Counts down from the highest of `entrances`; without any it gives altitudes. */
export function depthKey({ top, bottom }: Levels, entrances: Plan["entrances"]): DepthKey {
  const datum = entrances.length > 0 ? Math.max(...entrances.map(({ position }) => position.z)) : null;
  const convert = (value: number): number => (datum === null ? value : datum - value);
  const step = top - bottom > SHALLOW ? COARSE_STEP : 1;
  const readings = [top, bottom].map((z) => Math.round(convert(z)) / step);
  const least = Math.floor(Math.min(...readings)) * step;
  const most = Math.max(least + step, Math.ceil(Math.max(...readings)) * step);
  return { term: datum === null ? "altitude" : "depth", convert, step, whole: [least, most] };
}

export function readingText(reading: number, words: Words): string {
  return metres(reading, words).replace("-", "−");
}

/** Null if nothing fades. A slider at its end sets no limit, so rounding never fades the highest or lowest lead. */
export function levelsOf([from, to]: DepthRange, { whole, convert }: DepthKey): Levels | null {
  const limits = [from > whole[0] ? from : -Infinity, to < whole[1] ? to : Infinity].map(convert);
  return limits.some(Number.isFinite) ? { top: Math.max(...limits), bottom: Math.min(...limits) } : null;
}

/** An end that meets the other pushes it along, so the range is never empty. */
export function withEnd(range: DepthRange, end: 0 | 1, value: number, { whole, step }: DepthKey): DepthRange {
  if (end === 0) {
    const from = Math.min(value, whole[1] - step);
    return [from, Math.max(range[1], from + step)];
  }
  const to = Math.max(value, whole[0] + step);
  return [Math.min(range[0], to - step), to];
}

export function isFaded({ z }: Position, levels: Levels | null): boolean {
  return levels !== null && (z > levels.top || z < levels.bottom);
}

/** The parts of `lines` between the levels. A pitch that passes through is cut where it enters and leaves. */
export function linesWithin(lines: readonly Position[][], { top, bottom }: Levels): Position[][] {
  const cut = (end: Position, other: Position): Position => {
    const z = Math.min(top, Math.max(bottom, end.z));
    return z === end.z ? end : between(end, other, (z - end.z) / (other.z - end.z));
  };
  const runs: Position[][] = [];
  for (const line of lines)
    line.forEach((to, index) => {
      const from = line[index - 1];
      if (!from || Math.min(from.z, to.z) > top || Math.max(from.z, to.z) < bottom) return;
      const run = runs.at(-1);
      if (run?.at(-1) === from) run.push(cut(to, from));
      else runs.push([cut(from, to), cut(to, from)]);
    });
  return runs;
}
