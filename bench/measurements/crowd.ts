import { setTimeout as sleep } from "node:timers/promises";
import { type Listing, serveCopy } from "../edits";
import type { Bench, Row } from "../measurement";
import { type Random, seeded } from "../random";
import { fetchJson, fetchText, pollJson } from "../site";
import { median } from "../timing";

const CLIENTS = 50;
const DURATION_MS = 30_000;
const FLAT_OUT_MS = 15_000;
/** A client waits from one to three times this long before its next request. */
const PAUSE_MS = 1000;
/** As an open page does. */
const REVISION_MS = 5000;
const EDIT_MS = 1000;
const WARM_UPS = 100;
const PATIENCE_MS = 10_000;

type Visit = [path: string, init?: RequestInit];

/** One request in five is a tick. No two ticks are of the same QM, and once all are ticked they are notes. */
function nextVisit(random: Random, qms: Listing["qms"], unticked: string[]): Visit {
  const { id, cave } = random.among(qms);
  if (random.below(5) === 0) {
    const open = unticked.pop();
    const event = open ? { type: "tick", outcome: "dead-end" } : { type: "note", note: "looked again" };
    const body = JSON.stringify({ ...event, by: "Benchmark" });
    return [
      `/api/qms/${open ?? id}/events`,
      { method: "POST", headers: { "content-type": "application/json" }, body },
    ];
  }
  const name = encodeURIComponent(cave);
  const pages = ["/", `/cave/${name}`, `/cave/${name}?grade=A,B`, "/qms?q=pitch", `/qm/${id}`, "/activity"];
  return [random.among([...pages, `/api/qms?cave=${name}`, `/api/map/leads?of=${name}`])];
}

export async function measureCrowd(bench: Bench): Promise<Row[]> {
  const edited = await serveCopy(bench, bench);
  const { qms } = await fetchJson<Listing>(`${edited.site}/api/qms?limit=1000`);
  const unticked = qms.map(({ id }) => id);
  const errors: string[] = [];
  const randoms = Array.from({ length: CLIENTS }, (_, client) => seeded(client));
  const visit = async (...[path, init]: Visit): Promise<number> => {
    const start = performance.now();
    // The deadline is apart from `fetch`, so that a request that never settles cannot hang the run.
    const late = sleep(PATIENCE_MS, `${path} gave no answer in ${PATIENCE_MS} ms`, { ref: false });
    const answer = fetchText(edited.site + path, init).then(() => null, String);
    const error = await Promise.race([answer, late]);
    if (error) errors.push(error);
    return performance.now() - start;
  };
  // The site loads each page's code on first use.
  const warming = seeded(CLIENTS);
  for (let count = 0; count < WARM_UPS; count++) await visit(...nextVisit(warming, qms, []));

  const words: string[] = [];
  const edit = (): void => {
    if (words.length % 10 === 0) edited.editData();
    words.push(edited.editQm());
  };
  /** Gives the time of each request but the polls. */
  const crowd = async (durationMs: number, pauseMs: number): Promise<number[]> => {
    const times: number[] = [];
    const end = performance.now() + durationMs;
    const repeat = async (first: number, pause: () => number, step: () => unknown): Promise<void> => {
      for (let wait = first; performance.now() + wait < end; wait = pause()) await sleep(wait).then(step);
    };
    const clients = randoms.flatMap((random) => [
      repeat(
        random.below(2 * pauseMs),
        () => pauseMs + random.below(2 * pauseMs),
        async () => times.push(await visit(...nextVisit(random, qms, unticked))),
      ),
      repeat(
        random.below(REVISION_MS),
        () => REVISION_MS,
        () => visit("/api/revision"),
      ),
    ]);
    await Promise.all([repeat(0, () => EDIT_MS, edit), ...clients]);
    return times;
  };

  const times = await crowd(DURATION_MS, PAUSE_MS);
  const done = `${times.length} requests, ${qms.length - unticked.length} ticks, ${words.length} saves`;
  const start = performance.now();
  const flatOut = await crowd(FLAT_OUT_MS, 0);
  const rate = flatOut.length / ((performance.now() - start) / 1000);
  await pollJson<Listing>(`${edited.site}/api/qms?status=all&q=${words.at(-1)}`, ({ total }) => total > 0);

  const value = times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1] ?? NaN;
  const detail = `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;
  return [
    { work: `${CLIENTS} clients during ingests, 95th percentile`, value, aim: 200, unit: " ms", detail },
    {
      work: `${CLIENTS} clients with no pauses, requests held`,
      value: rate,
      unit: "/s",
      detail: `${flatOut.length} requests, median ${median(flatOut).toFixed(0)} ms`,
    },
    {
      work: `${CLIENTS} clients during ingests, errors`,
      value: errors.length,
      aim: 0,
      unit: "",
      detail: errors[0] ?? done,
    },
  ];
}
