import type { Bench, Row } from "../measurement";
import { busiestCave, fetchText, gzippedKb, serveTree } from "../site";

const MESSAGES = /\/api\/messages\/[\w-]+\?version=\w+/g;

/** Every script that a page names, in a tag or for React to load, and its messages. Only old browsers fetch one marked `noModule`. */
function scriptsOf(html: string): string[] {
  const named = (text: string): string[] => text.match(/static\/chunks\/[\w.~/-]{1,200}\.js/g) ?? [];
  const tags = html.match(/<script [^>]{1,500}>/g) ?? [];
  const forOldBrowsers = tags.filter((tag) => /\bnomodule\b/i.test(tag)).flatMap(named);
  const scripts = named(html).filter((script) => !forOldBrowsers.includes(script));
  return [...new Set([...scripts.map((script) => `/_next/${script}`), ...(html.match(MESSAGES) ?? [])])];
}

/** The map's script is fetched later, by the page's own, so the page does not name it. */
export async function measureScript(bench: Bench): Promise<Row[]> {
  const site = await serveTree(bench, bench.tree);
  const paths = ["/", `/cave/${encodeURIComponent(await busiestCave(site))}`];
  const pages = await Promise.all(paths.map(async (path) => scriptsOf(await fetchText(site + path))));
  if (pages.some((scripts) => !scripts.some((path) => path.endsWith(".js"))))
    throw new Error("A page names no script");
  const weigh = async (scripts: string[]): Promise<number> => {
    const sizes = await Promise.all([...new Set(scripts)].map((path) => gzippedKb(site + path)));
    return sizes.reduce((sum, size) => sum + size, 0);
  };
  const [list = NaN, table = NaN] = await Promise.all(pages.map(weigh));
  const detail = `the list alone ${list.toFixed(0)} kB, the table alone ${table.toFixed(0)} kB`;
  const value = await weigh(pages.flat());
  return [{ work: "script of the cave list and a table, gzipped", value, aim: 200, unit: " kB", detail }];
}
