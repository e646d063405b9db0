import { describe, expect, test } from "vitest";
import { buildGeometry } from "../../lib/analysis/geometry/build";
import { processSurveys } from "../../lib/analysis/processing/process";
import { readRepository } from "../../lib/analysis/repository/read";
import { packageFile } from "../../lib/base/package-files";
import { hasTherion } from "../support/tools";

async function placed(name: string) {
  const reading = await readRepository(packageFile(`tests/fixtures/cases/${name}`));
  const { models, problems } = await processSurveys(reading, { previous: [], confined: true });
  const geometry = buildGeometry(models, reading.surveys);
  return { problems, positions: reading.qms.map((qm) => geometry.whereabouts(qm.nearestStation).position) };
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
