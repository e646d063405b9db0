import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../base/problems/user-error";
import { causeOf } from "../../base/problems/cause";

export interface Location {
  root: string;
  /** Null where the whole folder is meant. */
  topFile: string | null;
}

function gitWorkTree(folder: string): string | null {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? null : gitWorkTree(dirname(folder));
}

/** What a PATH argument means, as absolute real paths. Like cavern, it takes `top` for `top.svx`. */
export function locateRepository(path: string): Location {
  try {
    const real = realpathSync.native(!existsSync(path) && existsSync(`${path}.svx`) ? `${path}.svx` : path);
    const stats = statSync(real);
    accessSync(real, constants.R_OK);
    if (stats.isDirectory()) return { root: real, topFile: null };
    if (!stats.isFile()) throw new Error("it is neither a file nor a folder");
    return { root: gitWorkTree(dirname(real)) ?? dirname(real), topFile: real };
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
}
