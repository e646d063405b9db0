import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runQuietly } from "./run.js";

function packagesIn(lockFile) {
  const path = join(ROOT, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

export function isInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
  );
}

/** Installs the locked dependencies. No install script runs: Prisma's would download. */
export async function install() {
  const args = [
    "ci",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    "--global=false",
  ];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) await runQuietly(process.execPath, [npm, ...args]);
  else await runQuietly("npm", args, { shell: process.platform === "win32" });
}
