import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import { causeOf } from "../../base/problems/cause";
import { type FileOptions, RepositoryFiles } from "../../formats/files/files";
import { isDescription } from "./file-names";
import { type Candidate, scanDescription } from "./scan";

export interface Description {
  /** Relative to the folder of descriptions, with forward slashes. */
  file: string;
  candidates: Candidate[];
}

export interface Descriptions {
  pages: Description[];
  /** Their files too are relative to the folder. */
  problems: Problem[];
  /** The absolute folder, or the one that holds the single page. */
  root: string;
  /** Whether one page was asked for. */
  single: boolean;
}

function locate(path: string): { real: string; single: boolean } {
  try {
    const real = realpathSync.native(path);
    const stats = statSync(real);
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is neither a file nor a folder");
    return { real, single: stats.isFile() };
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

function candidatesOf(files: RepositoryFiles, path: string): Candidate[] {
  const results = files.results(path);
  if (results && !results.has("description")) {
    const decoded = files.text(path);
    if (decoded) results.set("description", scanDescription(decoded.text));
  }
  return (results?.get("description") as Candidate[] | undefined) ?? [];
}

/** Reads the cave descriptions in a folder, or one page. A bad page gives a problem; a missing `path` throws. */
export function readDescriptions(path: string, options: FileOptions = {}): Descriptions {
  const { real, single } = locate(path);
  const files = new RepositoryFiles(single ? dirname(real) : real, options);
  // Under `serve` the path comes from the repository, which must not pass off any other file as a page.
  const isPage = (page: string): boolean => !files.confined || isDescription(page);
  if (single && !isPage(real)) throw new UserError(`cannot read ${path}: it is not an HTML page`);
  const pages = (single ? [real] : files.finder.walk(isDescription).filter(isPage).sort()).map((page) => ({
    file: files.nameOf(page),
    candidates: candidatesOf(files, page),
  }));
  return { pages, problems: files.problems, root: files.root, single };
}
