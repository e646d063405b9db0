import { spawn } from "node:child_process";
import { once } from "node:events";

const MOST_OUTPUT = 16 * 1024 * 1024;
/** How the guard exits when a signal ended the program. */
const INTERRUPTED = 130;

/**
 * Stands between us and the program. Its standard input closes however we end, even when we are killed outright,
 * and it then kills the program and removes the scratch folder.
 */
const GUARD = `
const [scratch, program, ...args] = process.argv.slice(1);
const child = require("node:child_process").spawn(program, args, {
  cwd: scratch, stdio: ["ignore", 1, 1], windowsHide: true,
});
let stopped = false;
const stop = () => { stopped = true; child.kill("SIGKILL"); };
process.stdin.on("end", stop).on("error", stop).resume();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
child.on("error", (error) => { console.log(error.message); process.exit(127); });
child.on("exit", (status) => {
  if (stopped) require("node:fs").rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  process.exit(stopped || status === null ? ${INTERRUPTED} : status);
});`;

export interface Run {
  /** `interrupted` says nothing about the data: a signal ended the program. */
  ending: "done" | "failed" | "timed-out" | "interrupted";
  output: string;
}

export interface RunOptions {
  /** The program's working folder. */
  scratch: string;
  env: Record<string, string>;
  timeLimitMs: number;
  signal?: AbortSignal;
}

/** Runs a program without a shell. It never outlives this process. */
export async function runProgram(program: string, args: string[], options: RunOptions): Promise<Run> {
  const { scratch, env, timeLimitMs, signal } = options;
  signal?.throwIfAborted();
  const guard = spawn(process.execPath, ["--eval", GUARD, "--", scratch, program, ...args], {
    env: { ...process.env, NODE_OPTIONS: "", ...env },
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true,
  });
  let output = "";
  let timedOut = false;
  guard.stdout.setEncoding("utf8").on("data", (text: string) => {
    if (output.length < MOST_OUTPUT) output += text;
  });
  const stop = (): void => {
    guard.stdin.destroy();
    guard.stdout.destroy();
  };
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, timeLimitMs);
  signal?.addEventListener("abort", stop);
  try {
    const [status] = (await once(guard, "close")) as [number | null];
    signal?.throwIfAborted();
    if (timedOut) return { ending: "timed-out", output };
    if (status === INTERRUPTED || status === null) return { ending: "interrupted", output };
    return { ending: status === 0 ? "done" : "failed", output };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}
