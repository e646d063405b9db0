import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { impliedExtensions } from "../../formats/registry";

export interface RepositoryPath {
  root: string;
  /** Null where the whole folder is meant. */
  topFile: string | null;
}

function gitWorkTree(folder: string): string | null {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? null : gitWorkTree(dirname(folder));
}

/** What a PATH argument means, as absolute real paths. A top-level file's extension may be left off. */
export function locateRepository(path: string): RepositoryPath {
  const spellings = [path, ...impliedExtensions().map((extension) => path + extension)];
  try {
    const real = realpathSync.native(spellings.find(existsSync) ?? path);
    const stats = statSync(real);
    accessSync(real, constants.R_OK);
    if (stats.isDirectory()) return { root: real, topFile: null };
    if (!stats.isFile()) throw new Error("it is neither a file nor a folder");
    return { root: gitWorkTree(dirname(real)) ?? dirname(real), topFile: real };
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
}
