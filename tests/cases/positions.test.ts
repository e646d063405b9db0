import { describe, expect, test } from "vitest";
import { buildGeometry } from "../../lib/analysis/geometry/build";
import { processSurveys } from "../../lib/analysis/processing/process";
import { readRepository } from "../../lib/analysis/repository/read";
import { packageFile } from "../../lib/base/package-files";
import { makeRepository } from "../support/repository";
import { hasCavern, hasTherion } from "../support/tools";

/** The positions of its leads, or of these `stations`. */
async function placed(name: string, stations?: string[]) {
  const reading = await readRepository(packageFile(`tests/fixtures/cases/${name}`));
  const { models, problems } = await processSurveys(reading, { previous: [], confined: true });
  const geometry = buildGeometry(models, reading.surveys);
  const wanted = stations ?? reading.qms.map((qm) => qm.nearestStation);
  return { problems, positions: wanted.map((station) => geometry.whereabouts(station).position) };
}

describe.skipIf(!hasTherion)("with therion", { timeout: 60_000 }, () => {
  test.each([
    ["stray-character", { x: -6.47, y: 5.44, z: -1.25 }],
    ["national-grid", { x: expect.closeTo(67000, 0), y: expect.closeTo(78010, 0), z: 380 }],
    ["own-cs", { x: expect.closeTo(67000.7, 0), y: expect.closeTo(78010, 0), z: 380 }],
  ])("%s is placed", async (name, position) => {
    expect(await placed(name)).toEqual({ problems: [], positions: [position] });
  });
});

test.skipIf(!hasTherion)("copied-fixes is placed at its fixed points", async () => {
  expect(await placed("copied-fixes")).toEqual({
    problems: [],
    positions: [
      { x: 0, y: 0, z: 0 },
      { x: 50, y: 0, z: 0 },
    ],
  });
});

test.skipIf(!hasTherion)("old-3d is placed by the lead's own project", async () => {
  expect((await placed("old-3d")).positions).toMatchObject([{ y: expect.closeTo(5280099.3, 1) }]);
});

test.skipIf(!hasCavern)("forgotten-equate places a, and reports b", async () => {
  expect(await placed("forgotten-equate")).toMatchObject({
    positions: [{ x: 0, y: 10, z: 0 }, null],
    problems: [{ code: "not-tied-in", file: "a.svx", line: 10, message: expect.stringContaining("b.1") }],
  });
});

test.skipIf(!hasTherion)("centreline-options has both its stations placed", async () => {
  expect(await placed("centreline-options", ["a.x2", "a.date"])).toMatchObject({
    problems: [],
    positions: [{ y: 10 }, { y: 0 }],
  });
});

test.skipIf(!hasCavern)(
  "many top-level files that fail are one warning, beside each one's error",
  async () => {
    const pot = (name) => [
      `${name}/${name}.svx`,
      `*begin ${name}\n*fix 1 0 0 0\n1 2 five 0 0\n;QM1 A ${name}.2 - ${name} pitch\n*end ${name}\n`,
    ];
    const reading = await readRepository(makeRepository(Object.fromEntries([..."abcdef"].map(pot))));
    const { problems } = await processSurveys(reading, { previous: [], confined: true });
    expect(problems.map(({ code }) => code)).toEqual(["not-processed", ...Array(6).fill("survey-error")]);
    expect(problems[0].message).toContain("5 more top-level files");
  },
);
