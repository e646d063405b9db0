import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { packageFile } from "../../lib/base/package-files";

export const DEMO = packageFile("examples");

/** An empty folder, removed when the run ends. */
export function tempFolder() {
  return mkdtempSync(join(inject("runFolder"), "t-"));
}

export function writeFiles(root: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A temporary survey repository that holds these files. */
export function makeRepository(files: Record<string, string | Uint8Array>) {
  const root = tempFolder();
  writeFiles(root, files);
  return root;
}

/** A copy of the demo expedition that a test may edit. */
export function copyDemo() {
  const root = tempFolder();
  cpSync(DEMO, root, { recursive: true });
  return root;
}
