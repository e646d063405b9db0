import { expect, test } from "vitest";
import { geometryOf } from "../analysis/geometry/geometry-of";
import { expectAgreement } from "../formats/three-d/agreement";
import { cavern, dump3d } from "../formats/three-d/oracle";
import { corpusPath } from "../support/corpus";
import { hasCavern } from "../support/tools";

test.skipIf(!hasCavern).each([
  ["loser/1623.svx", 8],
  ["loser/1623.svx", 7],
  ["dowprov/DowProv.svx", 8],
  ["dowprov/DowProv.svx", 3],
])("agrees with dump3d on %s in version %i", (file, version) => {
  expectAgreement(cavern(corpusPath(file), version));
});

test.skipIf(!hasCavern)("loser's QMs are where dump3d has their stations", async () => {
  const { reading, whereabouts } = await geometryOf(corpusPath("loser"));
  const dumped = new Map(
    dump3d(cavern(corpusPath("loser/1623.svx"))).stations.map((line) => {
      const [x, y, z, name] = line.split(" ");
      return [name!.slice(1, -1), { x: Number(x), y: Number(y), z: Number(z) }];
    }),
  );
  const placed = reading.qms.filter((qm) => whereabouts(qm.nearestStation).route);
  expect(placed.length).toBeGreaterThanOrEqual(323);
  for (const { nearestStation } of placed)
    expect(whereabouts(nearestStation).position).toEqual(dumped.get(nearestStation));
});
