import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { depthKey, isFaded, levelsOf, linesWithin, withEnd } from "../../../app/_map/depth-range";
import { layOut, overlap } from "../../../app/_map/label-layout";
import { entranceLabels, labelsAt } from "../../../app/_map/labels";
import { placeSearch } from "../../../app/_map/place-search";
import {
  packPassages,
  packStations,
  unpackPassages,
  unpackStations,
} from "../../../lib/model/geometry/names-codec";
import { passageName } from "../../../lib/model/survey/passage-name";

const at = (x: number, z = 0) => ({ x, y: 0, z });
const passage = (survey: string, title: string, length: number, z = 0) => ({
  survey,
  title,
  length,
  cave: "9-1",
  spots: [at(length, z)],
});

test.each([
  ["9.1.rift", "Kettle Rift", "Kettle Rift"],
  ["9.1.rift", "Höhlenbär Hall (part 2)", "Höhlenbär Hall"],
  ["9.1.rift", "Hop-and-skip, 9/1", "Hop-and-skip"],
  ["9.1.rift", "", "rift"],
  ["9.1.rift", "2023-07", "rift"],
  ["9.1.rift", "Kettle loop closure", "rift"],
  ["9.1.rift", "from the foot of the pitch to camp", "rift"],
  ["9.1.rift.pt2", "part2", "rift.pt2"],
])("%s with the title %j is called %s", (survey, title, name) => {
  expect(passageName(survey, title)).toBe(name);
});

test("names travel whole, the longest passage first, with spots along even a single leg", () => {
  const leg = (survey: string, length: number) => ({
    survey,
    cave: "c",
    length,
    legs: [[at(0), at(length)]],
  });
  const packed = packPassages([leg("a", 6), leg("b", 100)] as never, new Map([["b", "Bee"]]));
  expect(unpackPassages(packed)).toEqual([
    { survey: "b", cave: "c", title: "Bee", length: 100, spots: [50, 30, 70, 10, 90].map((x) => at(x)) },
    { survey: "a", cave: "c", title: "", length: 6, spots: [3, 1, 5].map((x) => at(x)) },
  ]);
  const stations = ["a.1", "a.2", "b.c.1", "loose"].map((name, index) => ({
    name,
    position: at(index, -2.5),
  }));
  expect(unpackStations(packStations(stations))).toEqual(stations);
});

describe("labels", () => {
  const sight = { width: 200, height: 120 };

  test("each is in sight, and covers no other label and no obstacle", () => {
    const point = fc.record({ x: fc.nat(200), y: fc.nat(120) });
    const label = fc.record({
      key: fc.string({ maxLength: 2 }),
      width: fc.integer({ min: 5, max: 90 }),
      height: fc.constant(13),
      spots: fc.array(point, { maxLength: 3 }),
      reaches: fc.constant([3, 20]),
      room: fc.nat(10),
    });
    const property = fc.property(
      fc.array(label, { maxLength: 40, size: "max" }),
      fc.array(point),
      (labels, pins) => {
        const obstacles = pins.map(({ x, y }) => ({ left: x, top: y, right: x + 20, bottom: y + 20 }));
        const placed = layOut(labels, sight, obstacles, 100);
        const boxes = placed.map(({ box }) => box);
        expect(new Set(placed.map(({ label }) => label.key)).size).toBe(placed.length);
        for (const box of boxes) {
          expect([...boxes, ...obstacles].filter((other) => overlap(box, other))).toEqual([box]);
          expect(Math.min(box.left, box.top, 200 - box.right, 120 - box.bottom)).toBeGreaterThanOrEqual(0);
        }
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test("where there is room for one, the earlier gets it", () => {
    const big = (key: string) => ({
      key,
      width: 150,
      height: 100,
      spots: [{ x: 10, y: 60 }],
      reaches: [3],
      room: 0,
    });
    expect(layOut([big("long"), big("short")], sight, [], 9).map(({ label }) => label.key)).toEqual(["long"]);
  });

  test("passages are named as one zooms in, then stations, and faded levels get room last", () => {
    const names = {
      isArea: false,
      found: null,
      entrances: entranceLabels([{ cave: "9-1", station: "9.1.way.1", position: at(0) }], [], true),
      passages: [passage("9.1.deep", "", 400, -90), passage("9.1.side", "Side Show", 20)],
      stations: [{ name: "9.1.side.7", position: at(3) }],
    };
    const texts = (zoom: number, levels: { top: number; bottom: number } | null = null) =>
      labelsAt(names, zoom, () => true, levels).map(({ text, faded }) => (faded ? `(${text})` : text));
    expect(texts(-4)).toEqual(["9-1"]);
    expect(texts(-1)).toEqual(["9-1", "deep"]);
    expect(texts(2)).toEqual(["9-1", "deep", "Side Show", "7"]);
    expect(texts(4, { top: 0, bottom: -10 })).toEqual(["9-1", "Side Show", "side.7", "(deep)"]);
  });
});

describe("the depth range", () => {
  const extent = { top: 1003.4, bottom: 801.8 };
  const key = depthKey(extent, [{ cave: "c", station: "c.1", position: at(0, 1000) }]);

  test("counts down from the entrance of a cave, and gives altitudes for an area", () => {
    expect(key).toMatchObject({ term: "depth", whole: [-5, 200] });
    expect(levelsOf([50, 100], key)).toEqual({ top: 950, bottom: 900 });
    const area = depthKey(extent, []);
    expect(area).toMatchObject({ term: "altitude", whole: [800, 1005] });
    expect(levelsOf([900, 950], area)).toEqual({ top: 950, bottom: 900 });
  });

  test("a slider at its end fades nothing beyond it", () => {
    expect(levelsOf(key.whole, key)).toBeNull();
    expect([1500, 951, 949].map((z) => isFaded(at(0, z), levelsOf([-5, 50], key)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("one end pushes the other, and a level cave still has a range", () => {
    expect(withEnd([0, 50], 0, 200, key)).toEqual([195, 200]);
    expect(withEnd([50, 100], 1, 20, key)).toEqual([15, 20]);
    expect(depthKey({ top: 7, bottom: 7 }, []).whole).toEqual([7, 8]);
  });

  test("a pitch is cut where it passes through", () => {
    const line = [at(0, 100), at(0, 0), at(10, 0), at(10, 50), at(20, 50)];
    expect(linesWithin([line], { top: 75, bottom: 25 })).toEqual([
      [at(0, 75), at(0, 25)],
      [at(10, 25), at(10, 50), at(20, 50)],
    ]);
  });
});

describe("the search", () => {
  const search = placeSearch(
    [
      passage("9.1.low.rift2", "Rift 2", 90),
      passage("9.1.low.rift", "", 50),
      passage("9.1.hb", "Höhlenbär's Den", 9),
    ],
    ["9.1.low.rift2.2", "9.1.low.rift.21", "9.1.low.rift.2", "9.1.hb.P7"].map((name) => ({
      name,
      position: at(0),
    })),
  );
  const found = (typed: string) =>
    search(typed).map((place) => ("passage" in place ? place.passage.survey : place.station.name));

  test.each([
    ["rift", "9.1.low.rift"],
    ["rift 2", "9.1.low.rift2"],
    ["hohlenbars", "9.1.hb"],
    ["den bar", "9.1.hb"],
    ["rift.2", "9.1.low.rift.2"],
    [" 2@rift.low ", "9.1.low.rift.2"],
    ["9.1.rift.2", "9.1.low.rift.2"],
    ["9.1.low.rift.2", "9.1.low.rift.2"],
    ["rift 21", "9.1.low.rift.21"],
    ["p7", "9.1.hb.P7"],
  ])("%j suggests %s first", (typed, name) => {
    expect(found(typed)[0]).toBe(name);
  });

  test.each(["", "  ", ".", "(*", "nowhere"])("%j suggests nothing", (typed) => {
    expect(found(typed)).toEqual([]);
  });
});
