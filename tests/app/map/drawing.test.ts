import fc from "fast-check";
import { expect, test } from "vitest";
import { depthBands } from "../../../app/_map/depth-bands";
import { huddles } from "../../../app/_map/huddles";
import { flattener, sidesOf } from "../../../app/_map/views";
import { english } from "../../../lib/base/languages/catalogues";

test.each([
  ["north", 3, ["W", "E"]],
  ["east", -4, ["N", "S"]],
  ["south-west", Math.SQRT1_2, ["SE", "NW"]],
] as const)("an elevation facing %s has the right things on its right", (facing, right, sides) => {
  expect(flattener(facing)({ x: 3, y: 4, z: 5 })).toEqual([5, expect.closeTo(right)]);
  expect(sidesOf(facing, english())).toEqual(sides);
});

test("each leg is in the band of its middle, and a level cave has one band", () => {
  const shaft = [100, 98, 96, 0].map((z) => ({ x: 0, y: 0, z }));
  const { top, bottom, bands } = depthBands([shaft]);
  expect([top, bottom]).toEqual([100, 0]);
  expect(bands[0]).toEqual([shaft.slice(0, 3)]);
  expect(bands[5]).toEqual([shaft.slice(2)]);
  const level = [0, 1].map((x) => ({ x, y: 0, z: 7 }));
  expect(depthBands([level]).bands.flat()).toEqual([level]);
});

test("every lead is under one pin close to it, and no two pins crowd", () => {
  const coordinate = fc.integer({ min: -60, max: 60 });
  const gap = (a: [number, number], b: [number, number]) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const property = fc.property(
    fc.array(fc.tuple(coordinate, coordinate), { maxLength: 40, size: "max" }),
    (places) => {
      const pins = huddles(places, (place) => place, 30);
      expect(pins.flatMap(({ members }) => members).sort()).toEqual(places.toSorted());
      for (const pin of pins) {
        expect(pin.members.filter((member) => gap(member, pin.at) >= 30)).toEqual([]);
        expect(pins.filter(({ at }) => gap(at, pin.at) < 30)).toEqual([pin]);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
