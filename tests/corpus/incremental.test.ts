import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { ReadCache } from "../../lib/formats/files/cache";
import { corpusPath } from "../support/corpus";
import { tempFolder } from "../support/repository";
import { contentOf, randomBursts, saveBurst } from "../tracking/ingest/random-saves";

test("on loser, a reading of only the saved files is a reading of all", async () => {
  const root = tempFolder();
  cpSync(corpusPath("loser"), root, { recursive: true });
  const cache = new ReadCache();
  let reading = await readRepository(root, { cache });
  const paths = [...new Set(reading.qms.map(({ file }) => join(root, file)))];
  const bursts = randomBursts(16).filter((burst) => burst.every(({ edit }) => edit !== "conflict"));
  let incremental = 0;
  for (const burst of bursts) {
    const amended = reading.afterSaving(saveBurst(burst, paths));
    const whole = await readRepository(root, { cache });
    if (amended) expect(await contentOf(amended), JSON.stringify(burst)).toEqual(await contentOf(whole));
    if (amended) incremental++;
    reading = amended ?? whole;
  }
  expect(incremental).toBeGreaterThan(3);
});
