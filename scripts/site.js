import { existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runQuietly } from "./run.js";

const BUILD = join(ROOT, ".next");
/** Not called node_modules, which packing leaves out. `lib/server/site/own-packages.ts` has Node look here. */
const PACKAGES = join(BUILD, "packages");

/** What would not survive `npm pack`, or would work only on the system that built it. */
function isUnshippable(entry) {
  return (
    entry.isSymbolicLink() ||
    entry.name === "node_modules" ||
    /\.(?:node|dll|dylib|so[\d.]*)$/.test(entry.name)
  );
}

/** Keeps the parts of Next and React that the build runs on. Its standalone output is otherwise a second copy. */
function keepPackages() {
  renameSync(join(BUILD, "standalone/node_modules"), PACKAGES);
  rmSync(join(BUILD, "standalone"), { recursive: true });
  const unshippable = readdirSync(PACKAGES, { recursive: true, withFileTypes: true }).find(isUnshippable);
  if (unshippable)
    throw new Error(
      `The package cannot hold ${join(unshippable.parentPath, unshippable.name)}: see next.config.ts.`,
    );
}

export async function buildSite() {
  await runQuietly(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
    env: { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" },
  });
  const links = join(BUILD, "node_modules");
  if (existsSync(links) && readdirSync(links).length > 0)
    throw new Error(`npm pack drops the links in ${links}: add their packages to transpilePackages.`);
  keepPackages();
}
