import { expect, test } from "vitest";
import { geometryVersion } from "../../../lib/store/queries/geometry";
import { loadModels } from "../../../lib/store/queries/processed-surveys";
import { ForeignRepositoryError } from "../../../lib/tracking/ingest/same-repository";
import { ingestWithGeometry } from "../../../lib/tracking/ingest/with-geometry";
import { freshDatabase } from "../../support/database";
import { makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";

function shaft(name: string, depth: number) {
  const lines = [`*begin ${name}`, "*date 2031.07.20", "*fix 1 0 0 0", "*entrance 1", `1 2 ${depth} - down`];
  return makeRepository({
    [`${name}.svx`]: [...lines, `;QM1 A ${name}.2 - ledge in ${name}`, `*end ${name}`, ""].join("\n"),
  });
}

test.skipIf(!hasCavern)("geometry that starts during an ingest is stored only if that succeeds", async () => {
  const { db } = await freshDatabase();
  const { summary, geometry } = await ingestWithGeometry(db, shaft("pot", 50));
  expect([summary.added, await geometry]).toEqual([1, []]);
  const places = () => db.place.findMany({ select: { station: true, depth: true } });
  expect(await places()).toEqual([{ station: "pot.2", depth: 50 }]);
  const version = await geometryVersion(db);

  const foreign = ingestWithGeometry(db, shaft("sink", 20));
  await expect(foreign).rejects.toThrow(ForeignRepositoryError);
  expect(await geometryVersion(db)).toBe(version);
  expect((await loadModels(db)).map(({ top }) => top)).toEqual(["pot.svx"]);
  expect(await places()).toEqual([{ station: "pot.2", depth: 50 }]);
});
