import type { Problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import type { ReadCache } from "../../formats/files/cache";
import type { Config } from "../../formats/files/config";
import { RepositoryFiles } from "../../formats/files/files";
import { readConfig } from "../../formats/files/read-config";
import type { Findings, FormatReading } from "../../formats/interface/format";
import { formatOfTopFile, formatOwning, FORMATS } from "../../formats/registry";
import { GRADE_MEANINGS } from "../../model/qm/grades";
import type { SourceQm } from "../../model/qm/qm";
import type { Survey } from "../../model/survey/survey";
import { CaveMap } from "../caves/cave-map";
import { linksOf, suggestPushes } from "../suggestions/suggest";
import { shownRemarks } from "../unlisted/shown";
import { withoutListed, withoutTemplateText } from "../unlisted/unlisted";
import { chosenFiles } from "./chosen-files";
import { heldFiles } from "./held-files";
import { locateRepository } from "./locate";
import { withShortNames } from "./long-names";
import { ProcessableFiles } from "./processable";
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
  const all = topFile ? [topFile] : files.walk((name) => formatOwning(name) !== undefined);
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
  const grades = { ...GRADE_MEANINGS, ...config.grades };
  const readings = await readFormats(files, topFile, config);
  if (files.read.size === 0) throw nothingToRead(path, files);

  const caves = new CaveMap(
    root,
    readings.flatMap(({ clues = [] }) => clues),
    readings.flatMap(({ ties }) => ties ?? []),
    config.caves,
  );
  const findings: Findings[] = [];
  let surveys: Survey[] = [];
  let qms: SourceQm[] = [];
  for (const reading of readings) {
    const found = reading.inCaves(caves, { surveys, qms, grades });
    findings.push(found);
    const given = new Set(found.surveys?.map(({ name }) => name));
    surveys = surveys.filter(({ name }) => !given.has(name)).concat(found.surveys ?? []);
    qms = qms.concat(found.qms);
  }
  suggestPushes({ qms, surveys }, readings);

  const held = new Set<string>();
  if (files.conflicted.size > 0) {
    const theirs = new RepositoryFiles(root, { confined, ignores, codePageOf, side: "theirs" });
    await readFormats(theirs, topFile, config);
    for (const file of heldFiles(files, theirs, qms)) held.add(file);
  }
  const isIncludedByOtherSide = ({ code, file }: Problem): boolean =>
    code === "not-included" && held.has(file) && !files.conflicted.has(file);
  return withShortNames({
    root,
    caves: caves.list(qms.map((qm) => qm.cave)),
    surveys,
    qms,
    async unlisted(listed = qms) {
      const mentioned = await Promise.all(findings.map(async (found) => (await found.mentioned?.()) ?? []));
      const links = linksOf(surveys, readings);
      return readings.flatMap(({ toText }, i) =>
        shownRemarks(withoutListed(withoutTemplateText(mentioned[i] ?? []), listed), files, links, toText),
      );
    },
    async pictures() {
      const drawn = await Promise.all(findings.map(async (found) => [...((await found.pictures?.()) ?? [])]));
      return new Map(drawn.flat());
    },
    problems: files.problems
      .concat(findings.flatMap(({ problems }) => problems))
      .filter((each) => !isIncludedByOtherSide(each)),
    grades,
    language: config.language,
    folders: [...files.folders],
    descriptions: config.descriptions,
    processable: new ProcessableFiles(files, readings, config.processed),
    files: [...files.read],
    unreadable: [...files.unreadable],
    held: [...held],
  });
}
