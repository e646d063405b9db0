import { type Bench, type Row, Skipped } from "../measurement";
import { busiestCave, fetchJson, gzippedKb, serveTree } from "../site";

/** What the browser fetches to draw the cave that has the most open leads. */
export async function measureMapPayload(bench: Bench): Promise<Row[]> {
  const site = await serveTree(bench, bench.tree);
  const cave = await busiestCave(site);
  const of = new URLSearchParams({ of: cave }).toString();
  const { leads } = await fetchJson<{ leads: unknown[] }>(`${site}/api/map/leads?${of}`);
  if (leads.length === 0) throw new Skipped("no lead has a position");
  const plan = await gzippedKb(`${site}/api/map/plan?${of}`);
  const listed = await gzippedKb(`${site}/api/map/leads?${of}`);
  const area = await gzippedKb(`${site}/api/map/plan`);
  const detail = `plan ${plan.toFixed(0)} kB, leads ${listed.toFixed(0)} kB; the area's plan ${area.toFixed(0)} kB`;
  return [{ work: `map of ${cave}, gzipped`, value: plan + listed, aim: 150, unit: " kB", detail }];
}
