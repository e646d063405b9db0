import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program in the checkout, passing on a request to stop, and ends this process if it fails. */
export async function run(program, args, { env, ...options } = {}) {
  // Progress goes to stderr, which leaves stdout to the command that the user asked for.
  const child = spawn(program, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ...env },
    ...options,
  });
  let stopped = false;
  const stop = (signal) => {
    stopped = true;
    child.kill(signal);
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  const status = await new Promise((resolve, reject) => child.on("exit", resolve).on("error", reject));
  process.off("SIGINT", stop).off("SIGTERM", stop);
  if (status !== 0 || stopped) process.exit(status || 1);
}
