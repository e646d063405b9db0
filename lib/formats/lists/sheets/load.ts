import { readFileSync } from "node:fs";
import { causeOf } from "../../../base/problems/cause";
import type { RepositoryFiles } from "../../files/files";
import { isWorkbook } from "./file-names";
import type { Grid } from "./grid";
import { textGrid } from "./layout";
import { type ParsedSheet, parseSheet, type SheetSource } from "./parse";

async function gridsOf(files: RepositoryFiles, { path, settings }: SheetSource): Promise<Grid[] | null> {
  if (!isWorkbook(path)) {
    const decoded = files.checkedText(path);
    return decoded && [textGrid(decoded.text, settings)];
  }
  const { OversizeWorkbook, workbookGrids } = await import("./workbook");
  try {
    return await workbookGrids(readFileSync(path));
  } catch (error) {
    if (error instanceof OversizeWorkbook)
      return files.refuse(path, "limit-exceeded", `not read: ${error.message}; save the leads as .csv`);
    const message = `not read as a workbook: ${causeOf(error)}; save it again as .xlsx with no password, or as .csv`;
    return files.refuse(path, "unreadable-file", message);
  }
}

/** A file that is called a lead sheet, or is named as one. Null, with a problem, where it cannot be read. */
async function loadClaimed(files: RepositoryFiles, source: SheetSource): Promise<ParsedSheet | null> {
  const results = files.results(source.path);
  if (!results) return null;
  const key = `sheet ${source.claim} ${JSON.stringify(source.settings)}`;
  if (!results.has(key)) {
    const grids = await gridsOf(files, source);
    if (grids) results.set(key, parseSheet(grids, source));
  }
  return (results.get(key) as ParsedSheet | undefined) ?? null;
}

/**
 * The leads of one file, or null where it gives none. A file that only happens to have such a name is first read
 * apart, so that its faults are reported only if it proves to hold leads.
 */
export async function loadSheet(files: RepositoryFiles, source: SheetSource): Promise<ParsedSheet | null> {
  const trial = source.claim === "chance" ? await loadClaimed(files.apart(), source) : undefined;
  const sheet = trial === undefined || trial?.kind === "leads" ? await loadClaimed(files, source) : trial;
  if (sheet?.kind === "leads") return sheet;
  files.problems.push(...(sheet?.problems ?? []));
  files.read.delete(source.file);
  if (sheet?.kind !== "export") files.unreadable.add(source.file);
  return null;
}
