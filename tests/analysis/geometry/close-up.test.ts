import { describe, expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { leadPicture } from "../../../lib/model/geometry/lead-picture";
import type { LineKind, Picture } from "../../../lib/model/geometry/picture";
import { makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { geometryOf } from "./geometry-of";

// A passage runs north from 1 to 4, and turns east to a pitch. Two others cross under it, 9 m and 60 m down.
const CAVE = `*begin cave
*entrance main.1
*fix main.1 0 0 0
*fix under.1 -5 12 -9
*fix deep.1 -5 14 -60
*fix alone 500 500 0
*equate main.3 later.1
*equate main.6 shaft.1
*begin main
1 2 5 0 0
2 3 5 0 0
3 4 5 0 0
4 5 6 90 0
5 6 7 - down
4 .. 3 270 0
.. 4 2 180 0
*flags splay
1 window 3 90 0
*data passage station left right up down
2 1 4 1 1
3 2 - 1 1
*end main
*begin later
1 2 8 270 0
*end later
*begin under
1 2 10 90 0
*end under
*begin deep
1 2 10 90 0
*end deep
*begin shaft
1 2 15 90 0
2 3 20 - down
3 4 1 90 0
4 5 20 - down
*end shaft
*end cave
`;

const built = () => geometryOf(makeRepository({ "cave.svx": CAVE }));
const pointsOf = (picture: Picture | null, kind: LineKind) =>
  picture?.lines.filter((line) => line.kind === kind).flatMap(({ points }) => points);

describe.skipIf(!hasCavern)("a close-up", () => {
  test("names the stations, fades the next level and leaves out the far one", async () => {
    const picture = (await built()).closeUp("cave.main.3")!;
    expect(picture).toMatchObject({ view: "plan", northUp: true, toScale: true });
    expect(picture.labels[0]).toEqual({ at: [0, 0], text: "main.3" });
    expect(picture.stations).toContainEqual({ at: [0, 5], text: "4" });
    expect(picture.stations).toContainEqual({ at: [-8, 0], text: "later.2" });
    expect(picture.symbols).toEqual([{ kind: "entrance", at: [0, -10] }]);
    expect(pointsOf(picture, "faint-leg")?.map(([, y]) => y)).toEqual([2, 2]);
  });

  test("has the width from cross-sections, and from splays written either way round", async () => {
    const geometry = await built();
    const outline = (station: string) =>
      geometry.closeUp(station)!.areas.flatMap(({ rings }) => rings.flat());
    expect(outline("cave.main.2")).toEqual(
      expect.arrayContaining([
        [-1, 0],
        [4, 0],
        [-2, 5],
      ]),
    );
    expect(outline("cave.main.4")).toEqual(
      expect.arrayContaining([
        [-3, 0],
        [0, 2],
      ]),
    );
    expect(pointsOf(geometry.closeUp("cave.main.4"), "splay")).toHaveLength(4);
  });

  test("marks a pitch on a plan as it is met from the lead, and shows a shaft from the side", async () => {
    const geometry = await built();
    const texts = (station: string) =>
      geometry.closeUp(station)!.labels.map((label) => "phrase" in label && english().say(label.phrase));
    expect(texts("cave.main.4")).toContain("7 m down");
    expect(pointsOf(geometry.closeUp("cave.main.4"), "pit")).not.toEqual([]);
    expect(texts("cave.main.6")).toContain("7 m up");
    const shaft = geometry.closeUp("cave.shaft.3");
    expect(shaft).toMatchObject({ view: "elevation", northUp: false });
    expect(pointsOf(shaft, "leg")).toContainEqual([0, 20]);
  });

  test("picks out one survey when asked", async () => {
    const geometry = await built();
    expect(pointsOf(geometry.closeUp("cave.main.3"), "highlighted-leg")).toEqual([]);
    const picked = pointsOf(geometry.closeUp("cave.main.3", "cave.later"), "highlighted-leg");
    expect(picked?.map(([x]) => x).sort()).toEqual([-8, 0]);
  });

  test("is drawn at a station that has no leg, with the passage that its splay was shot from", async () => {
    const geometry = await built();
    expect(geometry.closeUp("cave.main.window")?.stations).toContainEqual({ at: [-3, 0], text: "1" });
    expect(geometry.closeUp("cave.alone")).toMatchObject({ lines: [], labels: [{ text: "cave.alone" }] });
  });

  test("stands in for a drawing, at a known station", async () => {
    const geometry = await built();
    const at = (nearestStation: string, stationKnown = true) => ({ nearestStation, stationKnown });
    const drawn = geometry.closeUp("cave.under.1");
    expect(leadPicture(at("cave.main.3"), drawn, geometry)).toBe(drawn);
    expect(leadPicture(at("cave.main.3"), null, geometry)).toEqual(geometry.closeUp("cave.main.3"));
    for (const lead of [at("cave.main.3", false), at("cave.main.99")])
      expect(leadPicture(lead, null, geometry)).toBeNull();
  });
});
