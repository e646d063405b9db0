import type { Problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import type { ReadCache } from "../../formats/files/cache";
import type { Config } from "../../formats/files/config";
import { RepositoryFiles } from "../../formats/files/files";
import { readConfig } from "../../formats/files/read-config";
import type { FormatReading } from "../../formats/interface/format";
import { formatOfTopFile, formatOwning, FORMATS } from "../../formats/registry";
import { chosenFiles } from "./chosen-files";
import { heldFiles } from "./held-files";
import { locateRepository } from "./locate";
import { withShortNames } from "./long-names";
import { Outline } from "./outline";
import type { Reading } from "./reading";

export interface ReadOptions {
  /** Follow no include or link out of the repository. */
  confined?: boolean;
  /** Kept between readings of one repository, it spares parsing the files that have not changed. */
  cache?: ReadCache;
}

function nothingToRead(path: string, { problems: [fault] }: RepositoryFiles): UserError {
  if (fault) return new UserError(`cannot read ${path}: ${fault.file}: ${fault.message}`);
  const kinds = FORMATS.map(({ files }) => files).join(" or ");
  return new UserError(
    `no survey files in ${path}: give a folder that holds ${kinds}, or one top-level file`,
  );
}

/** Gives each format its own files. */
async function readFormats(
  files: RepositoryFiles,
  topFile: string | null,
  config: Config,
): Promise<FormatReading[]> {
  const all = topFile ? [topFile] : files.finder.walk((name) => formatOwning(name) !== undefined);
  const chosen = topFile ? undefined : chosenFiles(files, config);
  const readings: FormatReading[] = [];
  for (const format of FORMATS) {
    const isOwn = (path: string): boolean => formatOfTopFile(path) === format;
    const request = {
      paths: all.filter(isOwn),
      alone: topFile !== null,
      chosen: chosen?.filter(isOwn),
      config,
      before: [...readings],
    };
    const reading = await format.read(files, request);
    if (reading) readings.push(reading);
  }
  return readings;
}

/** Reads a repository folder, or what one top-level file reaches. A bad file gives problems and never throws. */
export async function readRepository(
  path: string,
  { confined = false, cache }: ReadOptions = {},
): Promise<Reading> {
  const { root, topFile } = locateRepository(path);
  const config = await readConfig(root, confined);
  const { ignores, codePageOf } = config;
  const files = new RepositoryFiles(root, { confined, cache, ignores, codePageOf });
  const formats = await readFormats(files, topFile, config);
  if (files.read.size === 0) throw nothingToRead(path, files);
  const reading = new Outline(files, config, formats).reading();
  if (files.conflicted.size === 0) return withShortNames(reading);

  const theirs = new RepositoryFiles(root, { confined, ignores, codePageOf, side: "theirs" });
  await readFormats(theirs, topFile, config);
  const held = new Set(heldFiles(files, theirs, reading.qms));
  const isIncludedByOtherSide = ({ code, file }: Problem): boolean =>
    code === "not-included" && held.has(file) && !files.conflicted.has(file);
  const problems = reading.problems.filter((each) => !isIncludedByOtherSide(each));
  return withShortNames({ ...reading, problems, held: [...held], afterSaving: () => null });
}
