import { readFileSync } from "node:fs";
import { messageOf } from "../../base/problems/user-error";
import { causeOf } from "../../base/problems/cause";
import type { RepositoryFiles } from "../files/files";
import { readThreeD } from "../three-d/read";

/** The station names in a file that `import` names, or why they cannot be had. */
export function importedStations(files: RepositoryFiles, path: string): string[] | string {
  if (!/\.3d$/i.test(path)) return "only a .3d can be imported; its leads are listed all the same";
  const results = files.results(path);
  if (!results) return "the file cannot be read";
  let names = results.get("therion import") as string[] | undefined;
  try {
    names ??= readThreeD(readFileSync(path)).stations.names.filter((name) => name !== "");
  } catch (error) {
    return error instanceof Error && "errno" in error ? causeOf(error) : messageOf(error);
  }
  results.set("therion import", names);
  return names;
}
