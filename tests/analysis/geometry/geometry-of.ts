import { expect } from "vitest";
import { buildGeometry } from "../../../lib/analysis/geometry/build";
import { processSurveys } from "../../../lib/analysis/processing/process";
import { readRepository } from "../../../lib/analysis/repository/read";

export async function geometryOf(root: string) {
  const reading = await readRepository(root);
  const { models, problems } = await processSurveys(reading, { previous: [], confined: false });
  expect(problems).toEqual([]);
  return { ...buildGeometry(models, reading.surveys), reading, models };
}
