import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildGeometry } from "../../../lib/analysis/geometry/build";
import { makeRepository } from "../../support/repository";
import { hasCavern, hasTherion } from "../../support/tools";
import { geometryOf } from "./geometry-of";

/** Legs are written as east, north and up. */
function survey(name: string, ...lines: string[]) {
  return [
    `*begin ${name}`,
    "*data cartesian from to easting northing altitude",
    ...lines,
    `*end ${name}`,
    "",
  ].join("\n");
}

function twoCaves(top: string, alder: string[], birch: string[]) {
  return geometryOf(
    makeRepository({
      "all.svx": `*include caves/alder/alder\n*include caves/birch/birch\n${top}\n`,
      "caves/alder/alder.svx": survey("alder", ...alder),
      "caves/birch/birch.svx": survey("birch", ...birch),
    }),
  );
}

describe.skipIf(!hasCavern)("geometry", () => {
  test("a way starts at an equated entrance, and lists its surveys", async () => {
    const geometry = await twoCaves(
      "*fix tag 0 0 100\n*entrance tag\n*equate tag alder.0\n*equate alder.2 birch.0",
      ["0 1 0 0 -30", "1 2 40 0 0"],
      ["0 1 0 3 4"],
    );
    expect(geometry.whereabouts("birch.1")).toEqual({
      position: { x: 40, y: 3, z: 74 },
      depth: 26,
      route: { entrance: "tag", length: 75, descent: 30, ascent: 4 },
      nearby: null,
    });
    expect(geometry.wayTo("birch.1")?.surveys).toEqual([
      { name: "alder", from: "alder.0", to: "alder.2", length: 70 },
      { name: "birch", from: "birch.0", to: "birch.1", length: 5 },
    ]);
    expect(geometry.plan("alder")?.entrances).toEqual([
      { station: "tag", cave: "alder", position: { x: 0, y: 0, z: 100 } },
    ]);
    expect(geometry.plan("birch")).toMatchObject({ lines: [[{ z: 74 }, { z: 70 }]], entrances: [] });
    expect(geometry.plan("cedar")).toBeNull();
    expect(geometry.whereabouts("birch.9").position).toBeNull();
    expect(geometry.distancesFrom("birch.9", 10)).toBeNull();
  });

  test("stations that merely coincide are no connection", async () => {
    const geometry = await twoCaves(
      "*fix alder.0 0 0 0\n*fix birch.0 110 0 0",
      ["0 1 100 0 0"],
      ["0 1 -10 0 0"],
    );
    expect(geometry.whereabouts("alder.1")).toMatchObject({
      route: { entrance: "alder.0", length: 100 },
      nearby: { station: "birch.1", cave: "birch", gap: 0, along: null },
    });
  });

  test("nearby passage is measured to legs, and is never a splay, the surface or the way in", async () => {
    const geometry = await twoCaves(
      "*fix alder.0 0 0 0\n*fix birch.0 36 -40 8",
      ["0 1 30 0 0", "0 2 -100 0 0", "2 3 0 -12 0", "3 4 100 0 0"],
      ["0 1 0 100 0", "*flags splay", "0 wall -6 41 -8", "*flags not splay surface", "0 s -6 39 -8"],
    );
    expect(geometry.whereabouts("alder.1").nearby).toEqual({
      station: "birch.0",
      cave: "birch",
      gap: 10,
      bearing: 90,
      rise: 8,
      along: null,
    });
    expect(geometry.whereabouts("alder.4").nearby).toMatchObject({
      station: "alder.0",
      gap: 12,
      bearing: 0,
      along: 212,
    });
  });

  test("names follow *case, *truncate and *set separator", async () => {
    const data = survey("LongGallery", "*fix Top 0 0 0", "Top Sump_pool 5 0 0", "Sump_pool Inlet:A 5 0 0");
    const { reading, whereabouts } = await geometryOf(
      makeRepository({ "a.svx": `*case preserve\n*truncate 6\n*set separator :\n${data}` }),
    );
    const stations = reading.surveys.flatMap(({ name, stations }) =>
      stations.map((each) => `${name}.${each}`),
    );
    expect(stations.map((each) => whereabouts(each).route?.length)).toEqual([0, 5, 10]);
    expect(whereabouts("longga.sump_p").position?.x).toBe(5);
  });

  test("top-level files share a plan only when they share a coordinate system", async () => {
    const cave = (name: string, north: number, system = "*cs UTM33N\n*cs out UTM33N\n") =>
      system +
      survey(
        name,
        `*fix 0 500000 ${north} 0`,
        "0 1 5 0 0",
        ...(name === "alder" ? ["1 2 5 0 0", "2 3 5 0 0"] : []),
      );
    const geometry = await geometryOf(
      makeRepository({
        "caves/alder/a.svx": cave("alder", 5200000),
        "caves/birch/b.svx": cave("birch", 5200020),
        "caves/cedar/c.svx": cave("cedar", 5200001, ""),
      }),
    );
    expect(geometry.plan(null)?.entrances.map(({ cave }) => cave)).toEqual(["alder", "birch"]);
    expect(geometry.whereabouts("alder.1").nearby).toMatchObject({ cave: "birch", gap: 20 });
    expect([geometry.isOnPlan("cedar.1", null), geometry.isOnPlan("cedar.1", "cedar")]).toEqual([
      false,
      true,
    ]);
    expect(["birch.1", "cedar.1"].map(geometry.coordinateSystem)).toEqual(["EPSG:32633", null]);
    const { models, reading, version } = geometry;
    expect(buildGeometry(models.toReversed(), reading.surveys.toReversed()).version).toBe(version);
    expect(buildGeometry(models.slice(1), reading.surveys).version).not.toBe(version);
  });
});

test.skipIf(!hasTherion)("a .3d that Therion wrote gives routes and plans", () => {
  const centreline = (name: string, more: string) =>
    `survey ${name}\ncentreline\n${more}data normal from to length compass clino\n0 1 10 90 0\n1 2 10 0 0\nendcentreline\nendsurvey\n`;
  const root = makeRepository({
    thconfig: "source a.th\nexport model -format survex -o a.3d\n",
    "a.th": `survey Pot\n${centreline("upper", 'fix 0 0 0 0\nstation 0 "" entrance\n')}${centreline("lower", "")}equate 2@upper 0@lower\nendsurvey\n`,
  });
  execFileSync("therion", ["-q"], { cwd: root });
  const geometry = buildGeometry(
    [{ top: "a.th", prefix: "", bytes: readFileSync(join(root, "a.3d")) }],
    ["Pot.upper", "Pot.lower"].map((name) => ({ name, cave: "pot" })),
  );
  expect(geometry.wayTo("Pot.lower.2")).toMatchObject({
    entrance: "Pot.upper.0",
    length: 40,
    surveys: [{ name: "Pot.upper" }, { name: "Pot.lower", from: "Pot.lower.0" }],
  });
  expect(geometry.plan("pot")?.lines.flat()).toHaveLength(5);
});
