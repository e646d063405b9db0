import { SORT_KEYS } from "../../lib/model/filters/sort";
import type { Listing } from "../edits";
import { COMMON_WORD, INVENTED_QMS, RARE_WORD, writeInventedCaves } from "../invented-caves";
import type { Bench, Row } from "../measurement";
import { busiestCave, fetchJson, fetchText, serveTree } from "../site";
import { compare, median } from "../timing";

const PAGE_SIZE = 50;
const WARM_UPS = 30;

const SORTS = SORT_KEYS.flatMap((key) => [`sort=${key}`, `sort=-${key}`]);
/** With `halfway`, the page asked for is the one in the middle of the list. */
const KINDS: Record<string, { queries: string[]; halfway?: boolean }> = {
  filtered: {
    queries: [
      "",
      "grade=A",
      "grade=X",
      "grade=A,B&year=2018",
      "status=completed",
      "status=all",
      "minDepth=50",
    ],
  },
  searched: { queries: [`q=${RARE_WORD}`, `q=${COMMON_WORD}`, `q=${COMMON_WORD}+left&grade=A,B`] },
  sorted: { queries: SORTS },
  "middle page": {
    queries: ["", "sort=-date", "sort=description", "sort=depth", "sort=-depth", "sort=distance", "sort=gap"],
    halfway: true,
  },
};

interface Served {
  site: string;
  cave: string;
}

async function addressOf(
  { site, cave }: Served,
  view: string,
  query: string,
  halfway = false,
): Promise<string> {
  const api = `${site}/api/qms?${query}&limit=${PAGE_SIZE}`;
  const ofCave = view === "cave" ? `&cave=${encodeURIComponent(cave)}` : "";
  const before = halfway ? Math.floor((await fetchJson<Listing>(api + ofCave)).total / PAGE_SIZE / 2) : 0;
  if (view === "api") return `${api}&offset=${before * PAGE_SIZE}`;
  return `${site}${view === "cave" ? `/cave/${encodeURIComponent(cave)}` : "/qms"}?${query}&page=${before + 1}`;
}

async function timeRequest(url: string): Promise<number> {
  const start = performance.now();
  await fetchText(url);
  return (performance.now() - start) / 1000;
}

/** Asks the same of two servers in turn. Each row is the worst ratio of its kind. */
export async function measureManyQms(bench: Bench): Promise<Row[]> {
  const serve = async (tree: string): Promise<Served> => {
    const site = await serveTree(bench, tree);
    const served = { site, cave: await busiestCave(site) };
    for (const view of ["api", "qms", "cave"])
      for (let run = 0; run < WARM_UPS; run++) await fetchText(await addressOf(served, view, ""));
    return served;
  };
  const tree = bench.tempFolder();
  writeInventedCaves(tree);
  const [many, few] = [await serve(tree), await serve(bench.tree)];
  const { total } = await fetchJson<Listing>(`${many.site}/api/qms?status=all`);
  if (total !== INVENTED_QMS) throw new Error(`${total} of ${INVENTED_QMS} invented QMs were ingested`);

  const rows: Row[] = [];
  for (const [kind, { queries, halfway }] of Object.entries(KINDS))
    for (const [label, views] of Object.entries({ page: ["qms", "cave"], API: ["api"] })) {
      const ratios = [];
      for (const view of views)
        for (const query of queries) {
          const ours = await addressOf(many, view, query, halfway);
          const theirs = await addressOf(few, view, query, halfway);
          const ratio = await compare(
            bench.runs,
            () => timeRequest(ours),
            () => timeRequest(theirs),
          );
          ratios.push({ ...ratio, path: ours.slice(many.site.length) });
        }
      const { path, ...worst } = ratios.reduce((a, b) => (b.value > a.value ? b : a));
      const usual = median(ratios.map(({ value }) => value)).toFixed(2);
      const detail = `${worst.detail}, at ${path}; median of ${ratios.length}: ${usual}×`;
      rows.push({ ...worst, work: `100,000 QMs, ${kind}: worst ${label}`, aim: halfway ? 2 : 3, detail });
    }
  return rows;
}
