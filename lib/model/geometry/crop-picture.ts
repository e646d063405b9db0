import type { Picture, PictureWindow, Xy } from "./picture";

/** Detail finer than this share of the window's reach is under a pixel at full size. */
const FINEST_DETAIL = 1 / 160;
/** Lines are cut a little outside the window, so that no cut end shows. */
const OVERLAP = 1.03;
/** Points that are simplified together. The work can grow with the square of this. */
const LONGEST_SPAN = 200;

/** How far inside one side of a window a point is. */
type Side = (point: Xy) => number;

function sidesOf({ centre: [x, y], reach }: PictureWindow): Side[] {
  return [
    (point) => point[0] - (x - reach),
    (point) => x + reach - point[0],
    (point) => point[1] - (y - reach),
    (point) => y + reach - point[1],
  ];
}

function between(from: Xy, to: Xy, share: number): Xy {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** The runs of a line that are inside one side. */
function cut(line: Xy[], side: Side): Xy[][] {
  if (line.every((point) => side(point) >= 0)) return [line];
  const runs: Xy[][] = [];
  let run: Xy[] = [];
  line.forEach((to, index) => {
    const from = line[index - 1] ?? to;
    const [before, after] = [side(from), side(to)];
    if (before >= 0 !== after >= 0) run.push(between(from, to, before / (before - after)));
    if (after >= 0) run.push(to);
    else if (run.length > 0) {
      runs.push(run);
      run = [];
    }
  });
  return run.length > 0 ? [...runs, run] : runs;
}

/** The point of a straight line that is nearest to `point`. */
export function nearestOn(from: Xy, to: Xy, point: Xy): Xy {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return between(from, to, Math.max(0, Math.min(1, along)));
}

export function gap(a: Xy, b: Xy): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** Douglas and Peucker's way: a point stays if the line would otherwise miss it by more than `tolerance`. */
function simplified(line: readonly Xy[], tolerance: number): Xy[] {
  const spans: [number, number][] = [];
  for (let first = 0; first < line.length; first += LONGEST_SPAN)
    spans.push([first, Math.min(first + LONGEST_SPAN, line.length - 1)]);
  const kept = new Set(spans.flat());
  for (let span; (span = spans.pop());) {
    const [first, last] = span;
    const [from, to] = [line[first], line[last]];
    let farthest = { index: -1, miss: tolerance };
    for (let index = first + 1; from && to && index < last; index++) {
      const point = line[index] ?? from;
      const miss = gap(point, nearestOn(from, to, point));
      if (miss > farthest.miss) farthest = { index, miss };
    }
    if (farthest.index < 0) continue;
    kept.add(farthest.index);
    spans.push([first, farthest.index], [farthest.index, last]);
  }
  return line.filter((_, index) => kept.has(index));
}

/** The same picture without what lies outside its window or is too fine to see, and with its numbers rounded. */
export function cropPicture(picture: Picture): Picture {
  const tolerance = picture.reach * FINEST_DETAIL;
  const decimals = Math.max(0, Math.min(6, Math.ceil(-Math.log10(tolerance * 1.6))));
  // Adding 0 turns -0 into 0, which is what JSON would make of it.
  const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
  const rounded = ([x, y]: Xy): Xy => [round(x), round(y)];
  const tidy = (line: readonly Xy[]): Xy[] => simplified(line, tolerance).map(rounded);
  const sides = sidesOf(picture);
  const outerSides = sidesOf({ ...picture, reach: picture.reach * OVERLAP });
  const runsOf = (line: Xy[]): Xy[][] =>
    outerSides.reduce((runs, side) => runs.flatMap((run) => cut(run, side)), [line]);
  const cutRing = (ring: Xy[]): Xy[] =>
    outerSides.reduce((left, side) => cut([...left, ...left.slice(0, 1)], side).flat(), ring);
  const shown = <Thing extends { at: Xy }>(things: Thing[]): Thing[] =>
    things
      .filter(({ at }) => sides.every((side) => side(at) >= 0))
      .map((thing) => ({ ...thing, at: rounded(thing.at) }));
  return {
    ...picture,
    centre: rounded(picture.centre),
    reach: round(picture.reach),
    areas: picture.areas
      .map(({ kind, rings }) => ({
        kind,
        rings: rings.map((ring) => tidy(cutRing(ring))).filter((ring) => ring.length > 2),
      }))
      .filter(({ rings }) => rings.length > 0),
    lines: picture.lines.flatMap(({ kind, points }) =>
      runsOf(points)
        .filter((run) => run.length > 1)
        .map((run) => ({ kind, points: tidy(run) })),
    ),
    symbols: shown(picture.symbols),
    labels: shown(picture.labels),
    stations: shown(picture.stations),
  };
}
