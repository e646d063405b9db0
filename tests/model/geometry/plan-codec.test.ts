import fc from "fast-check";
import { expect, test } from "vitest";
import { packLines, unpackLines } from "../../../lib/model/geometry/plan-codec";

const metres = fc.integer({ min: -1e9, max: 1e9 }).map((centimetres) => centimetres / 100);
const lines = fc.array(fc.array(fc.record({ x: metres, y: metres, z: metres })));

test("points are steps in decimetres, across lines", () => {
  const [a, b] = [
    { x: 10, y: 0, z: 5 },
    { x: 11, y: 0, z: 4.5 },
  ];
  expect(
    packLines([
      [a, b],
      [b, a],
    ]),
  ).toEqual([
    [100, 0, 50, 10, 0, -5],
    [0, 0, 0, -10, 0, 5],
  ]);
});

test("every point comes back within 5 cm, however many went before", () => {
  const property = fc.property(lines, (sent) => {
    const back = unpackLines(JSON.parse(JSON.stringify(packLines(sent))));
    expect(back.map((line) => line.length)).toEqual(sent.map((line) => line.length));
    const points = back.flat();
    sent.flat().forEach((point, index) => {
      for (const axis of ["x", "y", "z"] as const)
        expect(Math.abs(point[axis] - points[index]![axis])).toBeLessThan(0.0501);
    });
  });
  fc.assert(property, { seed: 1 });
});
