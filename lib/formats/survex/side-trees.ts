import { posix } from "node:path";
import { type FileTree, subtrees } from "./load";
import { hasAnchor } from "./parsed";

/** The owner of a folder, or of the nearest folder above it that has one. */
function ownerOf(folder: string, owners: ReadonlyMap<string, string>): string | undefined {
  const parent = posix.dirname(folder);
  return owners.get(folder) ?? (parent === folder ? undefined : ownerOf(parent, owners));
}

/** A file right beside another top-level file is its equal, if it includes files or is fixed in place. */
function isPeer(top: FileTree, other: string): boolean {
  const standsAlone = top.children.length > 0 || hasAnchor(top.parsed);
  return standsAlone && posix.dirname(other) === posix.dirname(top.file);
}

/** The tops that lie among the files of a fuller tree without being part of it, each with that tree's file. */
export function sideTrees(tops: FileTree[]): Map<FileTree, string> {
  // For each folder, the first top-level file whose tree reaches into it.
  const owners = new Map<string, string>();
  const sides = new Map<FileTree, string>();
  for (const top of tops) {
    const owner = ownerOf(posix.dirname(top.file), owners);
    if (owner !== undefined && !isPeer(top, owner)) {
      sides.set(top, owner);
      continue;
    }
    const joinsFiles = top.children.some(Boolean);
    if (!joinsFiles) continue;
    for (const { file } of subtrees(top)) {
      const folder = posix.dirname(file);
      if (!owners.has(folder)) owners.set(folder, top.file);
    }
  }
  return sides;
}
