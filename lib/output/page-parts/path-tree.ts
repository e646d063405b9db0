/** Paths that share their beginnings. Each step has the index of the one before it, or -1. */
export type PathTree<Step> = [step: Step, before: number][];

/** `ends` has the index of the last step of each path, or -1 for an empty one. Steps that print alike are the same. */
export function pathTree<Step>(paths: readonly (readonly Step[])[]): {
  tree: PathTree<Step>;
  ends: number[];
} {
  const tree: PathTree<Step> = [];
  const indexes = new Map<string, number>();
  const ends = paths.map((path) =>
    path.reduce((before, step) => {
      const key = `${before} ${String(step)}`;
      const index = indexes.get(key) ?? tree.push([step, before]) - 1;
      indexes.set(key, index);
      return index;
    }, -1),
  );
  return { tree, ends };
}

export function pathTo<Step>(tree: PathTree<Step>, end: number): Step[] {
  const path: Step[] = [];
  for (let at = tree[end]; at; at = tree[at[1]]) path.push(at[0]);
  return path.reverse();
}
