import Module, { createRequire } from "node:module";
import { join, sep } from "node:path";

/** Node's list of the folders in which a file's `require` looks for packages. No public interface sets it. */
const loader = Module as unknown as { _nodeModulePaths(folder: string): string[] };

/**
 * Gives the `require` of a built site. A build works only with the very Next that made it, so it carries that in
 * `packages/`, and none of its files may find another copy in a `node_modules` further up.
 */
export function requireFromBuild(build: string): NodeJS.Require {
  const usualFolders = loader._nodeModulePaths.bind(loader);
  const isInBuild = (folder: string): boolean => `${folder}${sep}`.startsWith(`${build}${sep}`);
  loader._nodeModulePaths = (folder) =>
    isInBuild(folder) ? [join(build, "packages")] : usualFolders(folder);
  return createRequire(join(build, "package.json"));
}
