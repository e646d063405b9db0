import { spawn } from "node:child_process";
import { once } from "node:events";
import { packageFile } from "../../lib/base/package-files";
import { ensureBuilt } from "./build";

export interface CliOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

/** Starts the built command. Settings in the developer's own environment do not reach it. */
export async function spawnCli(args: string[], { cwd, env, input }: CliOptions = {}) {
  await ensureBuilt("code");
  const child = spawn(process.execPath, [packageFile("bin/qmtrack.js"), ...args], {
    cwd,
    env: { ...process.env, DATABASE_URL: undefined, QMTRACK_PASSPHRASE: undefined, ...env },
  });
  child.stdin.on("error", () => undefined).end(input);
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  const stdout = () => Buffer.concat(out).toString();
  const stderr = () => Buffer.concat(err).toString();
  const ended = once(child, "close").then(([status]) => ({
    status: status as number | null,
    stdout: stdout(),
    stderr: stderr(),
    bytes: Buffer.concat(out),
  }));
  return { child, stdout, stderr, ended };
}

/** Runs `qmtrack` to its end. `bytes` is stdout undecoded. */
export async function runCli(args: string[], options: CliOptions = {}) {
  return (await spawnCli(args, options)).ended;
}
