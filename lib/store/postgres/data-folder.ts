import { createHash } from "node:crypto";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import envPaths from "env-paths";

function dataHome(): string {
  return envPaths("qmtrack", { suffix: "" }).data;
}

/** A repository's own folder among the user's data. The hash tells apart repositories of one name. */
export function defaultDataFolder(repository: string): string {
  const path = realpathSync.native(repository);
  const hash = createHash("sha256").update(path).digest("hex").slice(0, 12);
  const name = basename(path)
    .replace(/[^\w.-]/g, "_")
    .slice(0, 40);
  return join(dataHome(), `${name}-${hash}`);
}

export function hasDatabase(dataFolder: string): boolean {
  return existsSync(join(dataFolder, "postgres", "cluster"));
}

/** The default data folders, of any repository, that hold a database. */
export function defaultDataFolders(): string[] {
  const names = existsSync(dataHome()) ? readdirSync(dataHome()).sort() : [];
  return names.map((name) => join(dataHome(), name)).filter(hasDatabase);
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [] : [folder, ...foldersUpFrom(dirname(folder))];
}
