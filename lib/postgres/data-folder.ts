import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import envPaths from "env-paths";

/** A repository's own folder among the user's data. The hash tells apart repositories of one name. */
export function defaultDataFolder(repository: string): string {
  const path = realpathSync.native(repository);
  const hash = createHash("sha256").update(path).digest("hex").slice(0, 12);
  const name = basename(path)
    .replace(/[^\w.-]/g, "_")
    .slice(0, 40);
  return join(envPaths("qmtrack", { suffix: "" }).data, `${name}-${hash}`);
}
