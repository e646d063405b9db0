import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { DEMO, tempFolder } from "../support/repository";
import { hasCavern } from "../support/tools";

test.skipIf(!hasCavern)("cavern processes the demo without a warning", () => {
  const args = [
    "--warnings-are-errors",
    "--output",
    join(tempFolder(), "demo.3d"),
    join(DEMO, "expedition.svx"),
  ];
  const { status, stdout } = spawnSync("cavern", args, { encoding: "utf8" });
  expect(status, stdout).toBe(0);
});

test("the demo has six named caves, and QMs of every grade and outcome", async () => {
  const { caves, qms } = await readRepository(DEMO);
  const distinct = (field) => new Set(qms.map((qm) => qm[field]));
  expect(qms).toHaveLength(98);
  expect(distinct("grade")).toEqual(new Set([..."ABCDEX", "climb", "pitch", "squeeze", ""]));
  expect(distinct("outcome")).toEqual(new Set([null, "pushed", "dead-end"]));
  expect(new Set(caves.filter(({ id }) => distinct("cave").has(id)).map(({ name }) => name))).toEqual(
    new Set([
      "Föhnloch",
      "Glöcknerschacht",
      "Drachenschlund",
      "Zwölf-Winde-Höhle",
      "Marmot’s Larder",
      "Eisorgel",
    ]),
  );
});
