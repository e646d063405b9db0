import fc from "fast-check";
import { expect, test } from "vitest";
import { buildGeometry } from "../../../lib/analysis/geometry/build";
import { LEG, STATION } from "../../../lib/formats/three-d/model";

type Point = [number, number, number];

/** A version 3 file, in which stations are named by their place in `points`. Coordinates are in metres. */
function threeD(points: Point[], entrances: number[], legs: [number, number, number][]) {
  const at = (i: number) => [...new Uint8Array(Int32Array.from(points[i]!, (value) => value * 100).buffer)];
  return Uint8Array.from([
    ...Buffer.from("Survex 3D Image File\nv3\ntitle\nnow\n"),
    ...legs.flatMap(([from, to, flags]) => [0x0f, ...at(from), 0x80 | flags, 0, ...at(to)]),
    ...points.flatMap((_, i) => [
      0x40 | (entrances.includes(i) ? STATION.entrance : 0),
      1,
      97 + i,
      ...at(i),
      0,
    ]),
    0,
  ]);
}

const SIZE = 8;
const metres = fc.integer({ min: -60, max: 60 });
const station = fc.nat(SIZE - 1);
const cave = fc.record({
  points: fc.uniqueArray(fc.tuple(metres, metres, metres), {
    minLength: SIZE,
    maxLength: SIZE,
    selector: String,
  }),
  entrances: fc.array(station, { maxLength: 3 }),
  legs: fc.array(
    fc.tuple(station, station, fc.constantFrom(0, 0, 0, 0, LEG.duplicate, LEG.splay, LEG.surface)),
    {
      minLength: 4,
      maxLength: 13,
      size: "max",
    },
  ),
});

test("routes, distances and plans agree with trying every path", () => {
  const check = fc.property(cave, ({ points, entrances, legs }) => {
    const geometry = buildGeometry(
      [{ top: "a.svx", prefix: "", bytes: threeD(points, entrances, legs) }],
      [],
    );
    const name = (i: number) => String.fromCharCode(97 + i);
    const gap = (a: number, b: number) =>
      Math.hypot(...points[a]!.map((value, axis) => value - points[b]![axis]!));
    const passage = legs.filter(([, , flags]) => flags === 0 || flags === LEG.duplicate);
    const beside = (i: number) => passage.flatMap(([a, b]) => (a === i ? [b] : b === i ? [a] : []));
    const shortest = (from: number, to: number, passed: number[] = []): number =>
      from === to
        ? 0
        : Math.min(
            ...[...new Set(beside(from))]
              .filter((next) => next !== from && !passed.includes(next))
              .map((next) => gap(from, next) + shortest(next, to, [...passed, from])),
          );
    const tied = legs.flatMap(([a, b, flags]) => (flags === LEG.surface ? [a, b] : []));
    const fromFirst = geometry.distancesFrom("a", 150)!;

    points.forEach((point, i) => {
      const reach = (starts: number[]) => Math.min(...starts.map((start) => shortest(start, i)));
      const best = beside(i).length === 0 ? Infinity : reach(reach(entrances) < Infinity ? entrances : tied);
      const { route, depth } = geometry.whereabouts(name(i));
      expect(route?.length ?? Infinity).toBeCloseTo(best, 6);
      expect(fromFirst(name(i)) ?? Infinity).toBeCloseTo(
        shortest(0, i) <= 150 ? shortest(0, i) : Infinity,
        6,
      );
      if (!route) return;
      const entrance = route.entrance.charCodeAt(0) - 97;
      expect(shortest(entrance, i)).toBeCloseTo(best, 6);
      expect(depth).toBeCloseTo(points[entrance]![2] - point[2], 6);
      expect(route.descent - route.ascent).toBeCloseTo(depth!, 6);
      const way = geometry.wayTo(name(i))!.points;
      const heights = way.slice(1).reduce((sum, { z }, step) => sum + Math.abs(z - way[step]!.z), 0);
      expect(route.descent + route.ascent).toBeCloseTo(heights, 6);
    });

    const key = (a: number[], b: number[]) => String([String(a), String(b)].sort());
    const drawn = (geometry.plan(null)?.lines ?? []).flatMap((line) =>
      line.slice(1).map((end, i) => key(Object.values(line[i]!), Object.values(end))),
    );
    const surveyed = passage.filter(([a, b]) => a !== b).map(([a, b]) => key(points[a]!, points[b]!));
    expect(drawn.sort()).toEqual([...new Set(surveyed)].sort());
  });
  fc.assert(check, { seed: 5, numRuns: 300 });
});
