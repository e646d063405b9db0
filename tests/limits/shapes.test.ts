import { expect, test } from "vitest";
import { scanDescription } from "../../lib/analysis/descriptions/scan";
import { matchLeads } from "../../lib/analysis/identity/match";
import { extractQms } from "../../lib/cli/stand-ins/svx2qm/extract";
import { read } from "../analysis/repository/reading";
import { SHAPES } from "./shapes";

// Nothing is timed: a quadratic reader runs into the suite's timeout.
test.each(Object.keys(SHAPES))("%s: read, and matched after every line is edited", async (shape) => {
  const files = SHAPES[shape]();
  if (files["a.svx"]) extractQms(files["a.svx"], new Set(), true);
  if (files["a/qmtodo.htm"]) scanDescription(files["a/qmtodo.htm"]);
  const reading = await read(files);
  expect(reading.files.sort()).toEqual(Object.keys(files));
  for (const { file } of await reading.unlisted()) expect(files[file]).toBeDefined();
  expect((await reading.pictures()).size).toBeLessThanOrEqual(reading.qms.length);

  const known = reading.qms.map((lead) => ({ lead, removed: false }));
  const edited = reading.qms.map((qm) => ({ ...qm, description: `${qm.description} with a draught` }));
  const pairs = matchLeads(known, edited, new Set()).flatMap((match) => match.known ?? []);
  expect(new Set(pairs).size).toBe(pairs.length);
});
