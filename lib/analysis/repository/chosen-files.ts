import { join } from "node:path";
import { UserError } from "../../base/problems/user-error";
import { type Config, CONFIG_FILE } from "../../formats/files/config";
import type { RepositoryFiles } from "../../formats/files/files";
import { impliedExtensions } from "../../formats/registry";

/** The top-level files that `qmtrack.json` names, if it does. */
export function chosenFiles(files: RepositoryFiles, { topFiles }: Config): string[] | undefined {
  const config = join(files.root, CONFIG_FILE);
  return topFiles?.map((name) => {
    const found = files.finder.find(config, name, ...impliedExtensions());
    if (found.kind === "file") return found.path;
    const cause = {
      missing: "does not exist",
      outside: "is outside the repository, or private",
      ignored: "is also ignored",
    };
    throw new UserError(`${config}: topFiles: "${name}" ${cause[found.kind]}`);
  });
}
