import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { UserError } from "../../base/problems/user-error";
import { firstConflictMarker } from "../../base/text/conflict-markers";
import { decode } from "../../base/text/decode";
import { type Config, CONFIG_FILE } from "./config";
import { isPrivate } from "./private-files";

/** The repository's `qmtrack.json`, or the defaults. */
export async function readConfig(root: string, confined: boolean): Promise<Config> {
  const path = join(root, CONFIG_FILE);
  if (!existsSync(path)) return { caves: [], grades: {} };
  let text: string;
  try {
    const real = realpathSync.native(path);
    if (confined && (!real.startsWith(join(root, sep)) || isPrivate(root, real)))
      throw new Error("it is a link that leads out of the repository, or to a private file");
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file of settings");
    if (stats.size > LIMITS.configBytes)
      throw new Error(`it is larger than ${LIMITS.configBytes / 2 ** 20} MB`);
    text = decode(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
  const marker = firstConflictMarker(text);
  if (marker)
    throw new UserError(
      `${path}:${marker.line}: a merge left conflict markers in this file; resolve the conflict and delete the markers`,
    );
  // Loading zod takes longer than reading a small repository.
  return (await import("./config-schema")).parseConfig(text, path);
}
