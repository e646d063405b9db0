import { type Branch, branchOf, byFolder } from "./branch";

/** A file by itself is what the one survey in it is. */
function withoutFile(tree: Branch): Branch[] {
  return tree.own ? [tree] : tree.members;
}

function folderBranch(folder: string[], inside: Branch[]): Branch {
  const [here, below] = byFolder(inside, folder.length);
  const subfolders = Array.from(below, ([name, each]) => folderBranch([...folder, name], each));
  return branchOf({ holder: "loose", name: folder.at(-1) ?? "", members: [...here, ...subfolders] }, folder);
}

/**
 * Groups files that no project reads by their folders, below `base`, which holds every survey of the repository.
 * A folder that `holdsCaves` of projects is no cave itself, and neither is `base` unless it has nothing but trips.
 */
export function looseTrees(
  files: Branch[],
  base: string[],
  holdsCaves: (folder: string[]) => boolean,
): Branch[] {
  const opened = (branch: Branch): Branch[] =>
    branch.holder === "loose" && holdsCaves(branch.folder) ? branch.members.flatMap(opened) : [branch];
  const all = folderBranch(base, files.flatMap(withoutFile));
  const hasOnlyTrips = all.members.length > 1 && all.members.every(({ members }) => members.length === 0);
  return base.length > 0 && hasOnlyTrips ? opened(all) : all.members.flatMap(opened);
}
