import { join } from "node:path";
import { UserError } from "../problems/user-error";
import { GRADE_MEANINGS } from "../qm/grades";
import type { Reading } from "../qm/model";
import { readSurvex } from "../survex/read";
import type { ReadCache } from "./cache";
import { CaveMap } from "./caves";
import { type Config, CONFIG_FILE, readConfig } from "./config";
import { RepositoryFiles } from "./files";
import { locateRepository } from "./locate";

export interface ReadOptions {
  /** Follow no include or link out of the repository. */
  confined?: boolean;
  /** Kept between readings of one repository, it spares parsing the files that have not changed. */
  cache?: ReadCache;
}

const SURVEY_FILE = /\.svx$/i;

/** The files to start from: those that `qmtrack.json` names, else all. */
function startingFiles(files: RepositoryFiles, { topFiles }: Config): string[] {
  const config = join(files.root, CONFIG_FILE);
  const paths = topFiles?.map((name) => {
    const found = files.find(config, name, ".svx");
    if (found.kind === "file") return found.path;
    const cause = {
      missing: "does not exist",
      outside: "is outside the repository",
      ignored: "is also ignored",
    };
    throw new UserError(`${config}: topFiles: "${name}" ${cause[found.kind]}`);
  });
  return paths ?? files.walk((name) => SURVEY_FILE.test(name));
}

/** Reads a repository folder, or what one top-level file reaches. A bad file gives problems and never throws. */
export async function readRepository(
  path: string,
  { confined = false, cache }: ReadOptions = {},
): Promise<Reading> {
  const { root, topFile } = locateRepository(path);
  const config = await readConfig(root, confined);
  const files = new RepositoryFiles(root, { confined, cache, ignores: config.ignores });
  const grades = { ...GRADE_MEANINGS, ...config.grades };

  const survex = readSurvex(files, topFile ? [topFile] : startingFiles(files, config));
  if (files.read.size === 0) {
    const [fault] = files.problems;
    throw new UserError(
      fault
        ? `cannot read ${path}: ${fault.file}: ${fault.message}`
        : `no survey files in ${path}: give a folder that holds .svx files, or one top-level file`,
    );
  }

  const caves = new CaveMap(root, survex.clues, config.caves);
  const { surveys, qms, problems } = survex.inCaves(caves, grades);
  return {
    root,
    caves: caves.list(qms.map((qm) => qm.cave)),
    surveys,
    qms,
    problems: [...files.problems, ...problems],
    grades,
    files: [...files.read],
    unreadable: [...files.unreadable],
  };
}
