import type { RepositoryFiles } from "../../formats/files/files";
import type { SourceQm } from "../../model/qm/qm";

type Includes = ReadonlyMap<string, ReadonlySet<string>>;

function joined(sides: readonly Includes[]): Includes {
  const all = new Map<string, Set<string>>();
  for (const [file, targets] of sides.flatMap((side) => [...side]))
    all.set(file, new Set([...(all.get(file) ?? []), ...targets]));
  return all;
}

function reachOf(top: string, includes: Includes, stopAt?: ReadonlySet<string>): Set<string> {
  const reach = new Set([top]);
  for (const file of reach)
    if (!stopAt?.has(file)) for (const target of includes.get(file) ?? []) reach.add(target);
  return reach;
}

/**
 * The files whose reading hangs on how a merge conflict is resolved: those that have one, and those that either side
 * of one leads to. As in every reader, a file belongs to the fullest top-level file that reaches it.
 */
export function heldFiles(
  ours: RepositoryFiles,
  theirs: RepositoryFiles,
  qms: readonly SourceQm[],
): string[] {
  const conflicted = new Set([...ours.conflicted, ...theirs.conflicted]);
  const includes = joined([ours.finder.includes, theirs.finder.includes]);
  const included = new Set([...includes.values()].flatMap((targets) => [...targets]));
  const trees = [...new Set([...conflicted, ...includes.keys()])]
    .filter((file) => conflicted.has(file) || !included.has(file))
    .map((top) => ({ all: reachOf(top, includes), sure: reachOf(top, includes, conflicted) }))
    .sort((a, b) => b.all.size - a.all.size);

  const held = new Set(conflicted);
  const taken = new Set<string>();
  for (const { all, sure } of trees)
    for (const file of all) {
      if (!taken.has(file) && !sure.has(file)) held.add(file);
      taken.add(file);
    }
  for (const { file, tickedAt, alsoAt = [] } of qms) {
    const isPartlyInConflict = [tickedAt, ...alsoAt].some((place) => place && conflicted.has(place.file));
    if (isPartlyInConflict) held.add(file);
  }
  return [...held];
}
