import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { UserError } from "../../base/problems/user-error";
import type { DescriptionsSetting } from "../../model/qm/qm";
import { decode } from "../../base/text/decode";
import { causeOf } from "../../base/problems/cause";
import { LIMITS } from "../../base/limits";
import { isPrivate } from "./private-files";

export const CONFIG_FILE = "qmtrack.json";

export interface CaveRule {
  id: string;
  name?: string;
  /** Whether a file belongs to the cave. */
  holds: (file: string) => boolean;
  /** Surveys in full and in lower case, each with all that is under it. */
  surveys: string[];
  /** Ids of caves that count as part of this one. */
  merge: string[];
}

export interface Config {
  topFiles?: string[];
  ignores?: (file: string) => boolean;
  /** Further folders of hand-kept lists, as typed. */
  lists?: string[];
  descriptions?: DescriptionsSetting;
  /** The `.3d` of the main top-level file, or of each, as typed. */
  processed?: string | Record<string, string>;
  caves: CaveRule[];
  grades: Record<string, string>;
}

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
  // Loading zod takes longer than reading a small repository.
  return (await import("./config-schema")).parseConfig(text, path);
}
