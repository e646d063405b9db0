import { realpathSync } from "node:fs";
import { basename, join, posix, relative, resolve } from "node:path";
import { problem } from "../../base/problems/problem";
import { messageOf } from "../../base/problems/user-error";
import { causeOf } from "../../base/problems/cause";
import { type Config, CONFIG_FILE } from "./config";
import { RepositoryFiles } from "./files";

/**
 * The wanted files in a folder that `qmtrack.json` names under `setting`. It may lie outside the repository, but no
 * link out of it is followed. One that is missing or empty, as an unmounted drive is, counts as unreadable.
 */
export function walkFurtherFolder(
  files: RepositoryFiles,
  typed: string,
  setting: string,
  wanted: (name: string) => boolean,
  { ignores }: Pick<Config, "ignores">,
): string[] {
  const folder = resolve(files.root, typed.replaceAll("\\", "/"));
  const name = files.nameOf(folder);
  files.folders.add(folder);
  let cause = "it holds no file of that kind";
  try {
    const inner = new RepositoryFiles(realpathSync.native(folder), {
      confined: true,
      ignores: ignores && ((file) => ignores(posix.join(name, file))),
    });
    // The setting is pulled with the repository, so a link must not pass off any file in the folder as a wanted one.
    const paths = inner.finder
      .walk(wanted)
      .filter((path) => wanted(basename(path)))
      .map((path) => join(folder, relative(inner.root, path)));
    for (const found of inner.problems) files.problems.push({ ...found, file: posix.join(name, found.file) });
    for (const file of inner.unreadable) files.unreadable.add(posix.join(name, file));
    if (paths.length > 0) return paths;
  } catch (error) {
    cause = error instanceof Error && "errno" in error ? causeOf(error) : messageOf(error);
  }
  const message = `${setting}: "${typed}" is not read: ${cause}; restore the folder, or take it out of ${CONFIG_FILE}`;
  files.problems.push(problem("unreadable-file", { file: CONFIG_FILE, line: 0 }, message));
  files.unreadable.add(name);
  return [];
}
