import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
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

/** The bytes of every file under a folder, by its path with forward slashes. */
export function filesIn(root: string): Record<string, Buffer> {
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(root, name)).isFile())
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(root, name))]),
  );
}

/** The same as text. */
export function textsIn(root: string): Record<string, string> {
  return Object.fromEntries(Object.entries(filesIn(root)).map(([name, bytes]) => [name, String(bytes)]));
}
