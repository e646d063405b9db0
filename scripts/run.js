import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { StepFailure } from "./steps.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

function start(program, args, { env, ...options }) {
  return spawn(program, args, { cwd: ROOT, env: { ...process.env, ...env }, ...options });
}

/** Waits for a program, and gives its status. A request to stop is passed on, and then ends this process too. */
async function statusOf(child) {
  let stopped = false;
  const stop = (signal) => {
    stopped = true;
    child.kill(signal);
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  const [status] = await once(child, "exit");
  process.off("SIGINT", stop).off("SIGTERM", stop);
  if (stopped) process.exit(status || 1);
  return status;
}

/** Runs a program in the checkout, and ends this process if it fails. */
export async function run(program, args, options = {}) {
  const status = await statusOf(start(program, args, { stdio: "inherit", ...options }));
  if (status !== 0) process.exit(status || 1);
}

/** Runs a program of a build's step. What it prints is shown only if it fails, or with QMTRACK_BUILD_LOG. */
export async function runQuietly(program, args, options = {}) {
  // Stdout is left to the command that the user asked for.
  const output = process.env.QMTRACK_BUILD_LOG ? 2 : "pipe";
  const child = start(program, args, { stdio: ["ignore", output, output], ...options });
  const log = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => log.push(chunk));
  const [status] = await Promise.all([statusOf(child), once(child, "close")]);
  if (status !== 0) throw new StepFailure(Buffer.concat(log).toString());
}
