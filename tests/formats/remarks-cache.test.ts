import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { ReadCache } from "../../lib/formats/files/cache";
import { guessLeads } from "../../lib/formats/prose/guesses";
import { survey } from "../analysis/repository/reading";
import { makeRepository } from "../support/repository";

vi.mock("../../lib/formats/prose/guesses", { spy: true });

test("remarks are judged only on request, and again only in a file that has changed", async () => {
  const root = makeRepository({
    "a.svx": survey("a", "; tube not pushed"),
    "b.svx": survey("b"),
    "c.th": "survey c\ncentreline\n1 2 5 0 0 # possible dig\nendcentreline\nendsurvey\n",
  });
  // The cache does not trust a file that has only just been written.
  await setTimeout(100);
  const cache = new ReadCache();
  const first = await readRepository(root, { cache });
  expect(guessLeads).not.toHaveBeenCalled();
  expect(await first.unlisted()).toHaveLength(2);
  expect(guessLeads).toHaveBeenCalledTimes(3);

  writeFileSync(join(root, "b.svx"), survey("b", "; undescended pitch"));
  expect(await (await readRepository(root, { cache })).unlisted()).toHaveLength(3);
  expect(guessLeads).toHaveBeenCalledTimes(4);
});
