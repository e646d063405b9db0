import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Bench, Skipped } from "./measurement";
import { timeProcess } from "./timing";

/** Each run on ten times the data takes seconds, and varies less. */
export const MOST_TENFOLD_RUNS = 3;

/** Relative to `tree`. */
export function survexFiles(tree: string): string[] {
  return readdirSync(tree, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.svx$/i.test(name))
    .sort();
}

/** Runs `scaler 10 OUT`, which writes ten copies of `tree` under `OUT`, and `OUT/all.svx` that includes them. */
export async function makeTenfold(scaler: string, tree: string, out: string): ReturnType<Bench["tenfold"]> {
  if (!existsSync(scaler)) throw new Skipped(`${scaler} does not exist; see --scaler`);
  await timeProcess(process.execPath, [scaler, "10", out]);
  if (survexFiles(out).length !== survexFiles(tree).length * 10 + 1)
    throw new Skipped(`${scaler} copies another repository than ${tree}; see --scaler`);
  return { tree: out, topFile: join(out, "all.svx") };
}
