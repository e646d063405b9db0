import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Bench, Row } from "../measurement";
import { pollJson, serveTree, waitForIngest } from "../site";
import { median } from "../timing";

interface Listing {
  total: number;
  qms: { file: string; line: number; description: string }[];
}

/** Adds a word to a QM's line in a served copy of the tree, and times until a search finds the word. */
export async function measureSavedEdit(bench: Bench): Promise<Row[]> {
  const tree = bench.tempFolder();
  cpSync(bench.tree, tree, { recursive: true });
  const site = await serveTree(bench, tree);
  const { qms } = await pollJson<Listing>(`${site}/api/qms`, () => true);
  const qm = qms.find(({ file, description }) => file.endsWith(".svx") && description);
  if (!qm) throw new Error(`${bench.tree} has no open QM to edit`);

  const file = join(tree, qm.file);
  // Latin-1 keeps every other byte as it was.
  const lines = readFileSync(file, "latin1").split(/(?=\r\n|(?<!\r)\n|\r)/);
  const times: number[] = [];
  for (let run = 0; run < bench.runs; run++) {
    // Each save finds the worker at rest, as a person's would.
    await waitForIngest(site);
    await sleep(500);
    const word = `benchmark${run}x`;
    const text = lines.with(qm.line - 1, `${lines[qm.line - 1]} ${word}`).join("");
    const start = performance.now();
    writeFileSync(file, text, "latin1");
    await pollJson<Listing>(`${site}/api/qms?q=${word}`, ({ total }) => total > 0);
    times.push((performance.now() - start) / 1000);
  }
  const detail = `slowest ${Math.max(...times).toFixed(3)} s`;
  return [{ work: "saved edit to visible in the API", value: median(times), aim: 2, unit: " s", detail }];
}
