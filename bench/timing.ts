import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { packageFile } from "../lib/base/package-files";
import { type Bench, type Row, Skipped } from "./measurement";

export const QMTRACK = packageFile("bin", "qmtrack.js");

/** Does the work once, and gives the seconds that it took. */
export type Timer = () => Promise<number>;

/** The wall-clock seconds of a whole process, which must succeed. Its output is discarded. */
export async function timeProcess(
  program: string,
  args: string[],
  env: Record<string, string> = {},
  cwd?: string,
): Promise<number> {
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...process.env, ...env },
  });
  let stderr = "";
  child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
  const [status] = await once(child, "close").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Skipped(`${program} is not installed`) : error;
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return (performance.now() - start) / 1000;
}

export function timeQmtrack(args: string[], env?: Record<string, string>): Promise<number> {
  return timeProcess(process.execPath, [QMTRACK, ...args], env);
}

export function cavernTimer(bench: Bench): Timer {
  const output = join(bench.tempFolder(), "survey.3d");
  return () =>
    timeProcess("cavern", ["--quiet", "--no-auxiliary-files", `--output=${output}`, bench.topFile]);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The ratio of two medians. The two take turns, after a warm-up each, so that a busy spell slows both. */
export async function compare(
  runs: number,
  subject: Timer,
  baseline: Timer,
): Promise<Pick<Row, "value" | "unit" | "detail">> {
  const pairs: [number, number][] = [];
  for (let run = 0; run <= runs; run++) pairs.push([await baseline(), await subject()]);
  const theirs = median(pairs.slice(1).map((pair) => pair[0]));
  const ours = median(pairs.slice(1).map((pair) => pair[1]));
  return { value: ours / theirs, unit: "×", detail: `${ours.toFixed(3)} s against ${theirs.toFixed(3)} s` };
}
