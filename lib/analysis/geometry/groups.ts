/** The places in a list at which each number occurs: the legs at each point, say. */
export class Groups {
  /** The places of `key` are `members[starts[key]]` up to `members[starts[key + 1]]`. */
  readonly starts: Int32Array;
  readonly members: Int32Array;

  constructor(keys: readonly number[], keyCount: number) {
    const starts = (this.starts = new Int32Array(keyCount + 1));
    this.members = new Int32Array(keys.length);
    for (const key of keys) starts[key]!++;
    for (let key = 1; key <= keyCount; key++) starts[key]! += starts[key - 1]!;
    for (let place = keys.length - 1; place >= 0; place--) this.members[--starts[keys[place]!]!] = place;
  }

  of(key: number): Int32Array {
    return this.members.subarray(this.starts[key], this.starts[key + 1]);
  }

  size(key: number): number {
    return this.starts[key + 1]! - this.starts[key]!;
  }
}
