import { structuredPatch } from "diff";
import { hasLfInGit, withLf } from "./git/line-endings";
import type { FileEdit } from "./plan";

/** As git writes a name: quoted with octal escapes where it must be, and with a tab after one that has a space. */
function gitName(name: string): string {
  const bytes = Buffer.from(name).toString("latin1");
  const escaped = bytes.replace(/[^ !#-[\]-~]/g, (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, "0")}`);
  if (escaped !== bytes) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

/** `git apply` converts a file's line endings as a commit would, so a patch of what git holds fits every clone. */
function asInGit(edit: FileEdit): FileEdit {
  const { path, before, after } = edit;
  return hasLfInGit(path, before) ? { ...edit, before: withLf(before), after: withLf(after) } : edit;
}

function fileDiff({ file, before, after }: FileEdit): string {
  // Latin-1 maps bytes to characters one for one, so the diff is of the bytes, whatever the encoding.
  const { hunks } = structuredPatch(file, file, before.toString("latin1"), after.toString("latin1"), "", "", {
    context: 3,
  });
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  // With a `diff --git` line, git would silently skip the files when the repository is a subfolder of a work tree.
  return [`--- ${gitName(`a/${file}`)}`, `+++ ${gitName(`b/${file}`)}`, ...lines, ""].join("\n");
}

/** A diff that `git apply` takes in the repository's folder. */
export function patchOf(edits: readonly FileEdit[]): Buffer<ArrayBuffer> {
  return Buffer.from(edits.map(asInGit).map(fileDiff).join(""), "latin1");
}
