import { UserError } from "../../base/problems/user-error";

/** A file that is not a whole `.3d` of a known version. The message reads on from the file's name. */
export class ThreeDError extends UserError {
  override name = "ThreeDError";
}

/** Steps through the bytes of a `.3d`, whose numbers are little-endian. */
export class Cursor {
  readonly bytes: Buffer;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** Gives the offset of the bytes that it passes. */
  skip(count: number): number {
    if (this.at + count > this.bytes.length) throw this.cutShort();
    this.at += count;
    return this.at - count;
  }

  byte(): number {
    return this.bytes[this.skip(1)]!;
  }

  unsigned(size: 2 | 4): number {
    return this.bytes.readUIntLE(this.skip(size), size);
  }

  signed(): number {
    return this.bytes.readInt32LE(this.skip(4));
  }

  signedShort(): number {
    return this.bytes.readInt16LE(this.skip(2));
  }

  line(): string {
    const end = this.bytes.indexOf(0x0a, this.at);
    if (end < 0) throw this.cutShort();
    return this.bytes.toString("utf8", this.skip(end + 1 - this.at), end);
  }

  damaged(cause: string): ThreeDError {
    return new ThreeDError(`it is damaged at byte ${this.at}: ${cause}`);
  }

  cutShort(): ThreeDError {
    return new ThreeDError(`it is cut short after ${this.bytes.length} bytes`);
  }
}
