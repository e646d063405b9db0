import { LIST_FILE } from "../../formats/lists/file-names";
import { UserError } from "../../base/problems/user-error";
import { GRADE_MEANINGS } from "../../model/qm/grades";
import type { Reading } from "../../model/qm/qm";
import { suggestPushes } from "../suggestions/suggest";
import { readSurvex } from "../../formats/survex/read";
import { isTherionFile } from "../../formats/therion/file-names";
import type { ReadCache } from "../../formats/files/cache";
import { CaveMap } from "../caves/cave-map";
import { chosenFiles } from "./chosen-files";
import { readConfig } from "../../formats/files/config";
import { RepositoryFiles } from "../../formats/files/files";
import { locateRepository } from "./locate";
import { withShortNames } from "./long-names";
import { RepositorySources } from "./sources";

export interface ReadOptions {
  /** Follow no include or link out of the repository. */
  confined?: boolean;
  /** Kept between readings of one repository, it spares parsing the files that have not changed. */
  cache?: ReadCache;
}

const SURVEY_FILE = /\.svx$/i;

/** Reads a repository folder, or what one top-level file reaches. A bad file gives problems and never throws. */
export async function readRepository(
  path: string,
  { confined = false, cache }: ReadOptions = {},
): Promise<Reading> {
  const { root, topFile } = locateRepository(path);
  const config = await readConfig(root, confined);
  const files = new RepositoryFiles(root, { confined, cache, ignores: config.ignores });
  const grades = { ...GRADE_MEANINGS, ...config.grades };

  const all = topFile
    ? [topFile]
    : files.walk((name) => SURVEY_FILE.test(name) || LIST_FILE.test(name) || isTherionFile(name));
  const listFiles = all.filter((file) => LIST_FILE.test(file));
  const listFolders = topFile ? [] : (config.lists ?? []);
  const surveyFiles = all.filter((file) => !LIST_FILE.test(file) && !isTherionFile(file));
  const chosen = topFile ? undefined : chosenFiles(files, config);
  const therionFiles = (chosen ?? all).filter(isTherionFile);

  const survex = readSurvex(
    files,
    surveyFiles,
    chosen?.filter((file) => !isTherionFile(file)),
  );
  const therion =
    therionFiles.length > 0
      ? (await import("../../formats/therion/read")).readTherion(files, therionFiles, Boolean(topFile ?? chosen))
      : null;
  const lists =
    listFiles.length + listFolders.length > 0
      ? await (await import("../../formats/lists/read")).readLists(files, listFiles, listFolders, config)
      : null;
  if (files.read.size === 0) {
    const [fault] = files.problems;
    throw new UserError(
      fault
        ? `cannot read ${path}: ${fault.file}: ${fault.message}`
        : `no survey files in ${path}: give a folder that holds .svx or .th files or a qm.csv, or one top-level file`,
    );
  }

  const caves = new CaveMap(root, survex.clues.concat(therion?.clues ?? []), config.caves);
  const fromSurvex = survex.inCaves(caves, grades);
  const fromTherion = therion?.inCaves(caves, fromSurvex);
  const surveys = fromSurvex.surveys.concat(fromTherion?.surveys ?? []);
  const surveyed = fromSurvex.qms.concat(fromTherion?.qms ?? []);
  const problems = fromSurvex.problems.concat(fromTherion?.problems ?? []);
  const listed = lists?.inCaves(caves, { surveys, qms: surveyed, grades });
  const qms = surveyed.concat(listed?.qms ?? []);
  suggestPushes({ qms, surveys }, therion ? [survex, therion] : [survex]);
  return withShortNames({
    root,
    caves: caves.list(qms.map((qm) => qm.cave)),
    surveys,
    qms,
    unlisted: fromSurvex.unlisted,
    problems: [...files.problems, ...problems, ...(listed?.problems ?? [])],
    grades,
    folders: [...files.folders],
    descriptions: config.descriptions,
    sources: new RepositorySources(files, therion ? [survex, therion] : [survex], config.processed),
    files: [...files.read],
    unreadable: [...files.unreadable],
  });
}
