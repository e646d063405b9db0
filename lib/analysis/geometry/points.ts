/** Numbers the distinct points of a survey. A Map with string keys would take most of a build's time. */
export class Points {
  count = 0;
  /** Three for each point, in centimetres. */
  readonly coordinates: Int32Array;
  private readonly slots: Int32Array;

  constructor(most: number) {
    this.coordinates = new Int32Array(most * 3);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(most * 1.5 + 2))).fill(-1);
  }

  /** The point whose coordinates start at `values[at]`, which is added if it is new. */
  numberOf(values: ArrayLike<number>, at: number): number {
    const slot = this.slotOf(values, at);
    if (this.slots[slot]! < 0) this.slots[slot] = this.add(values, at);
    return this.slots[slot]!;
  }

  /** The same, but adds none. */
  find(values: ArrayLike<number>, at: number): number | undefined {
    const point = this.slots[this.slotOf(values, at)]!;
    return point < 0 ? undefined : point;
  }

  private slotOf(values: ArrayLike<number>, at: number): number {
    const { coordinates, slots } = this;
    const x = values[at]!;
    const y = values[at + 1]!;
    const z = values[at + 2]!;
    const hash = Math.imul(Math.imul(Math.imul(x, 0x9e3779b1) ^ y, 0x85ebca6b) ^ z, 0xc2b2ae35);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const point = slots[(slot &= slots.length - 1)]!;
      if (point < 0) return slot;
      if (
        coordinates[point * 3] === x &&
        coordinates[point * 3 + 1] === y &&
        coordinates[point * 3 + 2] === z
      )
        return slot;
    }
  }

  /** Another point in the same place, which `numberOf` never gives. */
  twin(point: number): number {
    return this.add(this.coordinates, point * 3);
  }

  private add(values: ArrayLike<number>, at: number): number {
    for (let axis = 0; axis < 3; axis++) this.coordinates[this.count * 3 + axis] = values[at + axis]!;
    return this.count++;
  }
}
