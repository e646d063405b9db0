import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of something shipped in the qmtrack package, whether this code runs bundled or from source. */
export function packageFile(...parts: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "bin", "qmtrack.js"))) {
    if (dirname(folder) === folder) throw new Error("The qmtrack package is incomplete: bin/ is missing.");
    folder = dirname(folder);
  }
  return join(folder, ...parts);
}
