import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { packageFile } from "../../lib/base/package-files";

const builds = new Map<string, Promise<unknown>>();

/** Builds a target, if its sources have changed. */
export async function ensureBuilt(target: "client" | "code" | "site") {
  if (!builds.has(target))
    builds.set(target, promisify(execFile)(process.execPath, [packageFile("scripts/build.js"), target]));
  await builds.get(target);
}
