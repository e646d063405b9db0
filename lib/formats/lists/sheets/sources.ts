import { posix } from "node:path";
import { problem } from "../../../base/problems/problem";
import { type Config, CONFIG_FILE, type SheetRule, type SheetSettings } from "../../files/config";
import type { RepositoryFiles } from "../../files/files";
import type { ReadRequest } from "../../interface/format";
import { LIST_FILE } from "../file-names";
import { isCalledLeads, isSheetKind, isUnreadKind } from "./file-names";
import type { SheetSource } from "./parse";

/** Excel saves "Unicode text" as `.txt`, but a folder of sheets may hold any other text too. */
const TEXT = /\.txt$/i;

function rulesFor(file: string, { sheets = [] }: Config): SheetRule[] {
  return sheets.filter(({ path, fits }) => fits(file) && (TEXT.test(path) || !TEXT.test(file)));
}

/** What `qmtrack.json` says of a sheet. Where several paths fit it, the later adds to the earlier. */
export function settingsFor(file: string, config: Config): SheetSettings {
  return rulesFor(file, config).reduce<SheetSettings>(
    (all, { settings }) => ({ ...all, ...settings, columns: { ...all.columns, ...settings.columns } }),
    {},
  );
}

function namedPaths(files: RepositoryFiles, config: Config): string[] {
  if (!config.sheets) return [];
  // A walk of its own, because the faults of files that are not named are no concern of ours.
  const paths = files
    .apart()
    .finder.walk((name) => (isSheetKind(name) || TEXT.test(name)) && !LIST_FILE.test(name))
    .filter((path) => rulesFor(files.nameOf(path), config).length > 0);
  for (const { path, fits } of config.sheets) {
    if (paths.some((each) => fits(files.nameOf(each)))) continue;
    const cause = LIST_FILE.test(path)
      ? "is a hand-kept list, which is read by its own rules; take it out"
      : "is no .csv, .tsv, .txt or .xlsx file in the repository, or is ignored; restore the file, or correct the path";
    files.problems.push(
      problem("unreadable-file", { file: CONFIG_FILE, line: 0 }, `sheets: "${path}" ${cause}`),
    );
    files.unreadable.add(posix.normalize(path.replaceAll("\\", "/")).replace(/\/$/, ""));
  }
  return paths;
}

/** Says what to do with a sheet in a format that is not read, unless it has been saved in another beside it. */
function reportUnreadKinds(files: RepositoryFiles, unread: string[], read: string[]): void {
  const withoutExtension = (path: string): string => path.replace(/\.\w+$/, "");
  const saved = new Set(read.map(withoutExtension));
  for (const path of unread.filter((each) => isCalledLeads(each) && !saved.has(withoutExtension(each)))) {
    const message = "this kind of spreadsheet is not read; save it as .csv or .xlsx";
    files.problems.push(problem("unread-format", { file: files.nameOf(path), line: 0 }, message));
  }
}

/** The files that may be lead sheets: by their names, or because `qmtrack.json` names them. */
export function sheetSources(files: RepositoryFiles, { paths, alone, config }: ReadRequest): SheetSource[] {
  const named = new Set(alone ? paths : namedPaths(files, config));
  const all = [...new Set([...paths, ...named])].filter((path) => !isUnreadKind(path));
  reportUnreadKinds(files, paths.filter(isUnreadKind), all);
  return all.map((path) => {
    const file = files.nameOf(path);
    const byName = isCalledLeads(file) ? "called-leads" : "chance";
    return { path, file, claim: named.has(path) ? "named" : byName, settings: settingsFor(file, config) };
  });
}
