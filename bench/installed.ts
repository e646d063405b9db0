import { execFile } from "node:child_process";
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { packageFile } from "../lib/base/package-files";

const run = promisify(execFile);

export const MOST_INSTALLED_MB = 200;

/** What npm tells a script about this checkout must not reach the npm that installs. */
export const OUTSIDE_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|XDG_|DATABASE_URL|QMTRACK_)/.test(name),
  ),
) as NodeJS.ProcessEnv;

async function npm(args: string[], cwd: string): Promise<string> {
  // On Windows npm is a script that only a shell starts, but it tells its own scripts where its code is.
  const cli = process.env.npm_execpath;
  const [program, first] = cli?.endsWith("npm-cli.js") ? [process.execPath, [cli]] : ["npm", []];
  return (await run(program, [...first, ...args], { cwd, env: OUTSIDE_ENV })).stdout;
}

/** Packs this checkout into `folder`, and gives the tarball's path. */
export async function packInto(folder: string): Promise<string> {
  const printed = await npm(["pack", "--silent", "--pack-destination", folder], packageFile());
  return join(folder, printed.trim().split("\n").at(-1) ?? "");
}

export async function installInto(folder: string, source: string): Promise<void> {
  await npm(["install", "--prefix", folder, "--prefer-offline", "--no-audit", "--no-fund", source], folder);
}

/** The room that a folder takes on disk, in whole blocks as `du` counts it. */
export function megabytesOf(folder: string): number {
  const bytes = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => lstatSync(join(folder, name)))
    .reduce((sum, { size, blocks }) => sum + Math.max(size, blocks * 512), 0);
  return bytes / 1e6;
}
