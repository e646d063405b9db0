import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFile } from "../../lib/base/package-files";

/** Real survey repositories are other people's work, so they live outside the project. Only tests/corpus reads them. */
const CORPUS = resolve(process.env.QMTRACK_CORPUS || packageFile("../shared/corpus"));

if (!existsSync(CORPUS))
  throw new Error(
    `There is no corpus at ${CORPUS}. Name it in QMTRACK_CORPUS; docs/development.md says how.`,
  );

export function corpusPath(...parts: string[]) {
  return join(CORPUS, ...parts);
}

/** What the older tools print for the corpus. */
export function expectedPath(name: string) {
  return join(CORPUS, "..", "expected", name);
}
