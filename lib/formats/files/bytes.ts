import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { LIMITS } from "../../base/limits";

/** Nearly every survey file fits. One buffer for thousands of them spares much garbage collection. */
const shared = Buffer.allocUnsafeSlow(256 * 1024);

/** A file's bytes, which are valid until the next call. */
export function borrowBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    let buffer = shared;
    let length = 0;
    for (let count; (count = readSync(descriptor, buffer, length, buffer.length - length, null));) {
      length += count;
      if (length > LIMITS.fileBytes) throw new Error("it grew too large while it was read");
      if (length < buffer.length) continue;
      const size = Math.min(fstatSync(descriptor).size, LIMITS.fileBytes);
      const larger = Buffer.allocUnsafeSlow(Math.max(size, length) + shared.length);
      buffer.copy(larger);
      buffer = larger;
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
