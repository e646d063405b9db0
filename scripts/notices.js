import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";

/** `from "zod/mini"` gives `zod`. */
const IMPORTED_PACKAGE = /(?:from |import ?\(?)"((?:@[\w.-]+\/)?[\w-][\w.-]*)[/"]/g;
const LICENCE_FILE = /^(?:licen[cs]e|notice)/i;

function importedPackages() {
  const sources = ["app", "lib"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => readFileSync(join(ROOT, folder, file), "utf8")),
  );
  return sources.flatMap((source) => Array.from(source.matchAll(IMPORTED_PACKAGE), ([, name]) => name));
}

/** The lock file's path of the copy of `name` that the package at `from` loads. */
function lockedPath(locked, name, from = "") {
  const path = `${from && `${from}/`}node_modules/${name}`;
  if (path in locked) return path;
  return from
    ? lockedPath(locked, name, from.replace(/\/?node_modules\/(?!.*node_modules\/).*$/, ""))
    : undefined;
}

/** The licences of the libraries that the code imports, and of theirs. Bundling leaves their own files behind. */
export function thirdPartyNotices() {
  const locked = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8")).packages;
  const paths = new Set(importedPackages().flatMap((name) => lockedPath(locked, name) ?? []));
  for (const path of paths)
    for (const name of Object.keys(locked[path].dependencies ?? {}))
      paths.add(lockedPath(locked, name, path));
  const noticeOf = (path) => {
    const { version, license = "no licence stated" } = locked[path];
    const texts = readdirSync(join(ROOT, path), { withFileTypes: true })
      .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
      .map(({ name }) => readFileSync(join(ROOT, path, name), "utf8").trim());
    return [`== ${path.split("node_modules/").at(-1)} ${version} (${license})`, ...texts].join("\n\n");
  };
  return `${[...paths].sort().map(noticeOf).join("\n\n")}\n`;
}
