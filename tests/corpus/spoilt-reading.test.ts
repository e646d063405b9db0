import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildGeometry } from "../../lib/analysis/geometry/build";
import { processSurveys } from "../../lib/analysis/processing/process";
import { readRepository } from "../../lib/analysis/repository/read";
import { corpusPath } from "../support/corpus";
import { tempFolder } from "../support/repository";
import { hasCavern } from "../support/tools";

const LEG = /^\s*\w+\s+\w+\s+(?=[\d.]+\s+[\d-])/;

function copyOfLoser() {
  const root = tempFolder();
  cpSync(corpusPath("loser"), root, { recursive: true, filter: (path) => !path.endsWith(".git") });
  return root;
}

/** Puts a letter before the tape reading of the file's second leg, and gives its line. */
function spoil(path: string) {
  const lines = readFileSync(path, "latin1").split("\n");
  const at = lines.flatMap((line, i) => (LEG.test(line) ? i : []))[1];
  lines[at] = lines[at].replace(LEG, "$&l");
  writeFileSync(path, lines.join("\n"), "latin1");
  return at + 1;
}

async function place(root: string, previous = []) {
  const reading = await readRepository(root);
  const { models, problems } = await processSurveys(reading, { previous, confined: true });
  const { whereabouts } = buildGeometry(models, reading.surveys);
  const placed = reading.qms.filter((qm) => whereabouts(qm.nearestStation).route).length;
  return { models, problems, placed, share: placed / reading.qms.length };
}

describe.skipIf(!hasCavern)("loser with one reading spoilt", { timeout: 300_000 }, () => {
  test.each(["264/horizontalentrance.svx", "264/entrancepitch1.svx", "264/cathedralchasm.svx"])(
    "in %s has 19 in 20 of its QMs placed, with no earlier result",
    async (name) => {
      const [root, file] = [copyOfLoser(), `caves-1623/${name}`];
      const line = spoil(join(root, file));
      const { problems, share } = await place(root);
      expect(problems).toMatchObject([{ code: "not-processed" }, { code: "survey-error", file, line }]);
      expect(share).toBeGreaterThanOrEqual(0.95);
    },
  );

  test("on the only way into a cave loses none that had a position", async () => {
    const root = copyOfLoser();
    const before = await place(root);
    spoil(join(root, "caves-1623/2017-cucc-28/canyon.svx"));
    const after = await place(root, before.models);
    expect(after.problems.map(({ code }) => code)).toEqual(["not-processed", "survey-error", "stale-3d"]);
    expect(after.placed).toBe(before.placed);
  });
});
