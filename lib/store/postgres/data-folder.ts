import { createHash } from "node:crypto";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import envPaths from "env-paths";
import { UserError } from "../../base/problems/user-error";
import { packageFile } from "../../base/package-files";

/** A repository's own folder among the user's data. The hash tells apart repositories of one name. */
export function defaultDataFolder(repository: string): string {
  const path = realpathSync.native(repository);
  const hash = createHash("sha256").update(path).digest("hex").slice(0, 12);
  const name = basename(path)
    .replace(/[^\w.-]/g, "_")
    .slice(0, 40);
  return join(envPaths("qmtrack", { suffix: "" }).data, `${name}-${hash}`);
}

/** For a command that names no repository: that of the folder it runs in or one above, else the only one there is. */
export function likelyDataFolder(workingFolder: string): string {
  for (let folder = workingFolder; folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(defaultDataFolder(folder))) return defaultDataFolder(folder);
  const demo = defaultDataFolder(packageFile("examples"));
  const home = dirname(demo);
  const all = existsSync(home) ? readdirSync(home).map((name) => join(home, name)) : [];
  const [only, other] = all.length > 1 ? all.filter((folder) => folder !== demo) : all;
  if (only && !other) return only;
  throw new UserError(
    only
      ? `there are several databases; choose one with --data:\n${all.join("\n")}`
      : "there is no database yet: run qmtrack serve or qmtrack ingest first, or give --data",
  );
}
