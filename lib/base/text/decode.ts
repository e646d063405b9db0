import { isUtf8 } from "node:buffer";
import { decodeLine } from "./byte-line";

/** `mixed` is UTF-8 with some lines or bytes in Windows-1252, as when two editors have saved one file. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" | "mixed";

export interface Decoded {
  /** Without BOM, NULs or lone surrogates. Line endings are as in the file. */
  text: string;
  encoding: Encoding;
  bom: boolean;
  /** Whether NULs were dropped, from a decoder that looks. */
  damaged?: boolean;
}

/** Without a BOM, UTF-16 shows as a zero in every second byte of mostly ASCII text. */
function utf16Order(bytes: Buffer): Encoding | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const pairs = Math.min(bytes.length >> 1, 64);
  let little = 0;
  let big = 0;
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  if (little > pairs / 2) return "utf-16le";
  return big > pairs / 2 ? "utf-16be" : null;
}

function decodeBytes(bytes: Buffer): Omit<Decoded, "bom"> {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order, { ignoreBOM: true }).decode(bytes), encoding: order };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "utf-8" };
  let encoding: Encoding = "windows-1252";
  const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf|[\x80-\xff][^\r\n]*/g, (rest) => {
    const decoded = decodeLine(rest);
    if (decoded.length < rest.length) encoding = "mixed";
    return decoded;
  });
  return { text, encoding };
}

/** The text of a file, in whichever encoding it was saved. */
export function decode(bytes: Buffer): Decoded {
  const { text, encoding } = decodeBytes(bytes);
  const bom = text.startsWith("\ufeff");
  return { text: (bom ? text.slice(1) : text).replaceAll("\0", ""), encoding, bom };
}
