import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A git checkout. Paths are absolute. */
export interface WorkTree {
  root: string;
  /** Holds the index. */
  gitFolder: string;
  /** Holds the settings, which linked work trees share. */
  commonFolder: string;
}

/** Empty where there is no such file, or it cannot be read. */
export function bytesIfAny(path: string): Buffer {
  try {
    return statSync(path).isFile() ? readFileSync(path) : Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}

/** The checkout that a folder is in. In a submodule or a linked work tree, `.git` is a file that names the folder. */
export function workTreeOf(folder: string): WorkTree | null {
  const dotGit = join(folder, ".git");
  if (!existsSync(dotGit)) return dirname(folder) === folder ? null : workTreeOf(dirname(folder));
  const [, named = ".git"] = /^gitdir: (.+)/.exec(bytesIfAny(dotGit).toString()) ?? [];
  const gitFolder = resolve(folder, named.trim());
  const commonFolder = resolve(gitFolder, bytesIfAny(join(gitFolder, "commondir")).toString().trim());
  return { root: folder, gitFolder, commonFolder };
}
