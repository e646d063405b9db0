import { setTimeout as sleep } from "node:timers/promises";
import { type EditedSite, type Listing, serveCopy } from "../edits";
import type { Bench, Row } from "../measurement";
import { pollJson, waitForIngest } from "../site";
import { compare, median, type Timer } from "../timing";

/** Seconds from a save of a QM's line until a search finds its new word. */
function saveTimer(edited: EditedSite, before?: () => void): Timer {
  return async () => {
    // Each save finds the last one ingested, as a person's would.
    await waitForIngest(edited.site);
    await sleep(500);
    before?.();
    const start = performance.now();
    const search = `${edited.site}/api/qms?status=all&q=${edited.editQm()}`;
    await pollJson<Listing>(search, ({ total }) => total > 0);
    return (performance.now() - start) / 1000;
  };
}

async function timesOf(saves: number, timer: Timer): Promise<number[]> {
  const times: number[] = [];
  while (times.length < saves) times.push(await timer());
  return times;
}

export async function measureSavedEdit(bench: Bench): Promise<Row[]> {
  const times = await timesOf(bench.runs, saveTimer(await serveCopy(bench, bench)));
  const detail = `slowest ${Math.max(...times).toFixed(3)} s`;
  return [{ work: "saved edit to visible in the API", value: median(times), aim: 0.3, unit: " s", detail }];
}

/** The second row's saves change the data too, so all is read again while cavern runs or the geometry is built. */
export async function measureSavedEditTenfold(bench: Bench): Promise<Row[]> {
  const [tenfold, single] = [await serveCopy(bench, bench.tenfold()), await serveCopy(bench, bench)];
  const ratio = await compare(bench.runs, saveTimer(tenfold), saveTimer(single));
  const times = await timesOf(bench.runs * 2, saveTimer(tenfold, tenfold.editData));
  const detail = `the slowest of ${times.length}; median ${median(times).toFixed(3)} s`;
  return [
    { work: "saved edit at 10×, against 1×", aim: 1.5, ...ratio },
    { work: "saved edit at 10×, with survey data", value: Math.max(...times), aim: 3, unit: " s", detail },
  ];
}
