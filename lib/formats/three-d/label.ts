import type { Cursor } from "./cursor";

const LONGEST = 16_384;
// A few bytes can repeat a long label, so all labels together are bounded by the size of the file.
const MOST_GROWTH = 64;
const DOT = 0x2e;

/** The current label: a `.3d` gives each name as a change to the one before. */
export class Label {
  length = 0;
  private readonly buffer = Buffer.alloc(LONGEST);
  private text: string | null = "";
  private changed = false;
  private allowance: number;

  constructor(private readonly cursor: Cursor) {
    this.allowance = LONGEST + cursor.bytes.length * MOST_GROWTH;
  }

  drop(count: number): void {
    if (count > this.length) throw this.cursor.damaged("a name is shortened by more than its length");
    this.length -= count;
    if (count > 0) this.changed = true;
  }

  /** Before version 8: drops 16 characters, and then all that follows the `levels`th dot before them. */
  dropLevels(levels: number): void {
    this.drop(17);
    for (let left = levels; this.buffer[this.length - 1] !== DOT || --left > 0;) this.drop(1);
  }

  /** Reads what is added, as versions before 8 give it. */
  readAddition(): void {
    const { cursor } = this;
    const first = cursor.byte();
    this.append(first < 0xfe ? first : first === 0xfe ? 0xfe + cursor.unsigned(2) : cursor.unsigned(4));
  }

  /** Reads what is dropped and added, as version 8 gives it. */
  readChange(): void {
    const both = this.cursor.byte();
    this.drop(both === 0 ? this.count() : both >> 4);
    this.append(both === 0 ? this.count() : both & 0x0f);
  }

  /** Counts the label as the name of an item. */
  use(): void {
    if (!this.changed) return;
    this.changed = false;
    this.text = null;
    this.allowance -= this.length;
    if (this.allowance < 0) throw this.cursor.damaged("its names are far too long");
  }

  toString(): string {
    this.use();
    return (this.text ??= this.buffer.toString("utf8", 0, this.length));
  }

  private count(): number {
    const first = this.cursor.byte();
    return first === 0xff ? this.cursor.unsigned(4) : first;
  }

  private append(count: number): void {
    const { cursor, buffer } = this;
    if (this.length + count > LONGEST) throw cursor.damaged(`a name is longer than ${LONGEST} bytes`);
    for (let at = cursor.skip(count); at < cursor.at; at++) buffer[this.length++] = cursor.bytes[at]!;
    if (count > 0) this.changed = true;
  }
}
