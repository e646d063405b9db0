import { isUtf8 } from "node:buffer";
import type { CodePage } from "../../base/text/code-page";
import { codePageCalled, encodeIn } from "../../base/text/code-page-library";
import { plainLetter } from "../../base/text/plain-letter";

/** Turns typed text into a file's bytes, one character for each. What the file cannot hold loses its accent or becomes `?`. */
export type Encoder = (text: string) => string;

export const toAscii: Encoder = (text) => text.replace(/\P{ASCII}/gu, plainLetter);

// Therion stops at a character of four bytes, such as an emoji.
const toUtf8: Encoder = (text) => Buffer.from(text.replace(/[^\0-\uffff]/gu, "?")).toString("latin1");

function toCodePage(page: CodePage): Encoder {
  // Therion's tables lack some of the signs that these code pages gained later, but have all the letters.
  return (text) => encodeIn(text.normalize().replace(/[^\p{ASCII}\p{L}]/gu, plainLetter), page);
}

/**
 * A file that is not in the encoding it declares gets ASCII, which is right whichever of the two is mended;
 * but one that is neither UTF-8 nor declares a code page gets the one that is `set` for it.
 */
export function encoderFor(bytes: Buffer, set?: CodePage): Encoder {
  const text = bytes.toString("latin1");
  if (text.includes("\0")) return toAscii;
  const declared =
    /^(?:\xef\xbb\xbf)?[ \t]*encoding[ \t]+([\w-]+)/m.exec(text)?.[1]?.toLowerCase() ?? "utf-8";
  if (declared === "utf-8" && isUtf8(bytes)) return toUtf8;
  if (declared === "utf-8") return set ? toCodePage(set) : toAscii;
  const holdsUtf8 = /[\x80-\xff]/.test(text) && isUtf8(bytes);
  const page = /^(cp125[0-3]|iso8859-[1257])$/.test(declared) && !holdsUtf8 ? codePageCalled(declared) : null;
  return page && page !== "unicode" ? toCodePage(page) : toAscii;
}

/** The text with only those characters that every one of several files can hold. */
export function heldByAll(text: string, encoders: readonly Encoder[]): string {
  const isHeld = (character: string): boolean =>
    encoders.every((encode) => /\P{ASCII}/u.test(encode(character)));
  return text.normalize().replace(/\P{ASCII}/gu, (each) => (isHeld(each) ? each : plainLetter(each)));
}
