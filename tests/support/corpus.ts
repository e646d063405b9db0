import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFile } from "../../lib/base/package-files";

const CORPUS = resolve(process.env.QMTRACK_CORPUS ?? packageFile("../shared/corpus"));

/** Real survey repositories are other people's work, so they live outside the project and may be absent. */
export const hasCorpus = existsSync(CORPUS);

export function corpusPath(...parts: string[]) {
  return join(CORPUS, ...parts);
}

/** What the older tools print for the corpus. */
export function expectedPath(name: string) {
  return join(CORPUS, "..", "expected", name);
}
