/** Sorts things into sets, given which belong together. */
export class DisjointSets<Thing> {
  private readonly parents = new Map<Thing, Thing>();

  /** The thing that stands for the set. */
  find(thing: Thing): Thing {
    const passed: Thing[] = [];
    let root = thing;
    for (let up; (up = this.parents.get(root)) !== undefined; root = up) passed.push(root);
    for (const each of passed) this.parents.set(each, root);
    return root;
  }

  join(things: Thing[]): void {
    const [first, ...rest] = things.map((thing) => this.find(thing));
    if (first === undefined) return;
    for (const root of rest) if (root !== first) this.parents.set(root, first);
  }
}
