import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench, Row } from "../measurement";
import { MOST_TENFOLD_RUNS } from "../tenfold";
import { compare, QMTRACK, timeProcess } from "../timing";

/** Loaded before the command, it writes down the most memory that the system ever gave the process, in KiB. */
const PEAK_PROBE = `process.on("exit", () =>
  require("node:fs").writeFileSync(__filename + ".peak", String(process.resourceUsage().maxRSS)));`;

export async function measureGrowth(bench: Bench): Promise<Row[]> {
  const tenfold = bench.tenfold();
  const probe = join(bench.tempFolder(), "probe.cjs");
  writeFileSync(probe, PEAK_PROBE);

  const rows = async (work: string, command: string[]): Promise<Row[]> => {
    const peaks = new Map<string, number>();
    const time = async (tree: string): Promise<number> => {
      const args = ["--require", probe, QMTRACK, ...command, tree];
      const seconds = await timeProcess(process.execPath, args, {
        DATABASE_URL: await bench.emptyDatabase(),
      });
      const megabytes = (Number(readFileSync(`${probe}.peak`, "utf8")) * 1024) / 1e6;
      peaks.set(tree, Math.max(peaks.get(tree) ?? 0, megabytes));
      return seconds;
    };
    const ratio = await compare(
      Math.min(bench.runs, MOST_TENFOLD_RUNS),
      () => time(tenfold.tree),
      () => time(bench.tree),
    );
    const [value = NaN, small = NaN] = [peaks.get(tenfold.tree), peaks.get(bench.tree)];
    const detail = `${small.toFixed(0)} MB at 1×`;
    return [
      { work: `${work} at 10×, against 1×`, aim: 12, ...ratio },
      { work: `${work} at 10×, peak memory`, value, aim: 1000, unit: " MB", detail },
    ];
  };
  return [...(await rows("list", ["list"])), ...(await rows("first ingest", ["ingest", "--no-geometry"]))];
}
