import { closeSync, openSync, readSync } from "node:fs";
import { LIMITS } from "../../../base/limits";
import { decode } from "../../../base/text/decode";

// In UTF-16 a zero byte stands between the letters.
const MENTIONS_QM = /q\0?m/i;

let buffer = Buffer.allocUnsafe(256 * 1024);

/** A file's text, or null where it mentions no QM: most do not, and are not worth decoding. */
export function textWithQms(path: string): string | null {
  const descriptor = openSync(path, "r");
  let length = 0;
  try {
    for (let count; (count = readSync(descriptor, buffer, length, buffer.length - length, null));) {
      length += count;
      if (length > LIMITS.fileBytes) throw new Error(`larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
      if (length === buffer.length) buffer = Buffer.concat([buffer], length * 4);
    }
  } finally {
    closeSync(descriptor);
  }
  return MENTIONS_QM.test(buffer.toString("latin1", 0, length))
    ? decode(buffer.subarray(0, length)).text
    : null;
}
