import { gap } from "../../model/geometry/crop-picture";
import type {
  PictureArea,
  PictureLabel,
  PictureLine,
  PictureSymbol,
  PictureText,
  Xy,
} from "../../model/geometry/picture";

/** What is drawn on one sheet, in the sheet's own units, or once it is placed, in a picture's. */
export interface Sketch {
  areas: PictureArea[];
  lines: PictureLine[];
  symbols: PictureSymbol[];
  labels: PictureLabel[];
  stations: PictureText[];
}

export function emptySketch(): Sketch {
  return { areas: [], lines: [], symbols: [], labels: [], stations: [] };
}

export function joinSketches(sketches: readonly Sketch[]): Sketch {
  return {
    areas: sketches.flatMap(({ areas }) => areas),
    lines: sketches.flatMap(({ lines }) => lines),
    symbols: sketches.flatMap(({ symbols }) => symbols),
    labels: sketches.flatMap(({ labels }) => labels),
    stations: sketches.flatMap(({ stations }) => stations),
  };
}

/** How many points it has, which is what it costs to place. */
export function sizeOf({ areas, lines, symbols, labels, stations }: Sketch): number {
  const runs = [...areas.flatMap(({ rings }) => rings), ...lines.map(({ points }) => points)];
  return [...runs, symbols, labels, stations].reduce((sum, { length }) => sum + length, 0);
}

export function isWall({ kind }: PictureLine): boolean {
  return kind === "wall" || kind === "presumed-wall";
}

export function lengthOf(line: readonly Xy[]): number {
  return line.reduce((sum, point, index) => sum + gap(line[index - 1] ?? point, point), 0);
}

/** The middle of the box that holds the points, and the distance from there to its corners. */
export function extentOf(points: readonly Xy[]): { middle: Xy; radius: number } {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  if (points.length === 0) return { middle: [0, 0], radius: 0 };
  return { middle: [(left + right) / 2, (bottom + top) / 2], radius: gap([left, bottom], [right, top]) / 2 };
}
