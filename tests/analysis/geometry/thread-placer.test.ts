import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placeHere } from "../../../lib/analysis/geometry/placer";
import { threadPlacer } from "../../../lib/analysis/geometry/thread-placer";
import { packageFile } from "../../../lib/base/package-files";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { build } from "../../../scripts/targets.js";

test("a thread places stations as this one does, and goes on after a failure", async () => {
  await build(["code"]);
  const file = readdirSync(packageFile("examples"), { recursive: true }).find((name) => name.endsWith(".3d"));
  const bytes = readFileSync(packageFile("examples", file));
  const stations = readThreeD(bytes).stations.names.filter(Boolean).slice(0, 20);
  const placing = (bytes) => ({ models: [{ top: "all.svx", prefix: "", bytes }], surveys: [], stations });
  const placer = threadPlacer(packageFile("dist", "placer.mjs"));

  const [cut, whole] = [placer(placing(bytes.subarray(0, 200))), placer(placing(bytes))];
  await expect(cut).rejects.toThrow(/cut short/);
  expect(await whole).toEqual(await placeHere(placing(bytes)));
  expect((await whole).places.get(stations[0]).position).not.toBeNull();
}, 120_000);
