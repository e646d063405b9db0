import { gzipSync } from "node:zlib";
import { type Bench, type Row, Skipped } from "../measurement";
import { pollJson, serveTree } from "../site";

async function gzippedKb(url: string): Promise<number> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return gzipSync(await response.text()).length / 1000;
}

/** What the browser fetches to draw the cave that has the most open leads. */
export async function measureMapPayload(bench: Bench): Promise<Row[]> {
  const site = await serveTree(bench, bench.tree);
  const { leads } = await pollJson<{ leads: { cave: string }[] }>(`${site}/api/map/leads`, () => true);
  const counts = new Map<string, number>();
  for (const { cave } of leads) counts.set(cave, (counts.get(cave) ?? 0) + 1);
  const [cave] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (cave === undefined) throw new Skipped("no lead has a position");
  const of = new URLSearchParams({ of: cave }).toString();
  const plan = await gzippedKb(`${site}/api/map/plan?${of}`);
  const listed = await gzippedKb(`${site}/api/map/leads?${of}`);
  const area = await gzippedKb(`${site}/api/map/plan`);
  const detail = `plan ${plan.toFixed(0)} kB, leads ${listed.toFixed(0)} kB; the area's plan ${area.toFixed(0)} kB`;
  return [{ work: `map of ${cave}, gzipped`, value: plan + listed, aim: 150, unit: " kB", detail }];
}
