import { setTimeout as sleep } from "node:timers/promises";
import { type EditedSite, type Listing, serveCopy } from "../edits";
import type { Bench, Row } from "../measurement";
import { pollJson, waitForIngest } from "../site";
import { median } from "../timing";

/** Seconds from each save of a QM's line until a search finds its new word. */
async function timeSaves(edited: EditedSite, saves: number, before?: () => void): Promise<number[]> {
  const times: number[] = [];
  for (let save = 0; save < saves; save++) {
    // Each save finds the last one ingested, as a person's would.
    await waitForIngest(edited.site);
    await sleep(500);
    before?.();
    const start = performance.now();
    const search = `${edited.site}/api/qms?status=all&q=${edited.editQm()}`;
    await pollJson<Listing>(search, ({ total }) => total > 0);
    times.push((performance.now() - start) / 1000);
  }
  return times;
}

export async function measureSavedEdit(bench: Bench): Promise<Row[]> {
  const times = await timeSaves(await serveCopy(bench, bench), bench.runs);
  const detail = `slowest ${Math.max(...times).toFixed(3)} s`;
  return [{ work: "saved edit to visible in the API", value: median(times), aim: 2, unit: " s", detail }];
}

/** The second row's saves change the data too, so they fall while cavern runs or the geometry is built. */
export async function measureSavedEditTenfold(bench: Bench): Promise<Row[]> {
  const edited = await serveCopy(bench, bench.tenfold());
  const row = (work: string, times: number[]): Row => {
    const detail = `the slowest of ${times.length}; median ${median(times).toFixed(3)} s`;
    return { work, value: Math.max(...times), aim: 3, unit: " s", detail };
  };
  return [
    row("saved edit at 10×", await timeSaves(edited, bench.runs)),
    row("saved edit at 10×, during geometry", await timeSaves(edited, bench.runs * 2, edited.editData)),
  ];
}
