import { isAscii, isUtf8 } from "node:buffer";
import { decodeLine, holdsUtf8 } from "./byte-line";
import { type CodePage, WINDOWS_1252 } from "./code-page";

/** `mixed` is UTF-8 with some lines or bytes in a code page, as when two editors have saved one file. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "code-page" | "mixed";

export interface Decoded {
  /** Without BOM, NULs or lone surrogates. Line endings are as in the file. */
  text: string;
  encoding: Encoding;
  bom: boolean;
  /** Whether NULs were dropped, from a decoder that looks. */
  damaged?: boolean;
  /** Whether it is in a code page that it names itself. */
  declared?: boolean;
}

const UTF8_BOM = "\xef\xbb\xbf";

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

function decodeBytes(bytes: Buffer, page: CodePage): Omit<Decoded, "bom"> {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order, { ignoreBOM: true }).decode(bytes), encoding: order };
  // Most files are ASCII, which need only be copied.
  if (isAscii(bytes)) return { text: bytes.toString("latin1"), encoding: "utf-8" };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "utf-8" };
  let encoding: Encoding = "code-page";
  const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf|[\x80-\xff][^\r\n]*/g, (rest) => {
    if (rest === UTF8_BOM || holdsUtf8(rest, page)) encoding = "mixed";
    return rest === UTF8_BOM ? "\ufeff" : decodeLine(rest, page);
  });
  return { text, encoding };
}

/** The text of a file. Unicode is recognised, and anything else is taken to be in `page`. */
export function decode(bytes: Buffer, page: CodePage = WINDOWS_1252): Decoded {
  const { text, encoding } = decodeBytes(bytes, page);
  const bom = text.startsWith("\ufeff");
  return { text: (bom ? text.slice(1) : text).replaceAll("\0", ""), encoding, bom };
}

export function isUnicode({ encoding }: Pick<Decoded, "encoding">): boolean {
  return encoding.startsWith("utf-");
}

/**
 * The same for a format whose files can name their code page, which then wins over `page`.
 * Valid UTF-8 is UTF-8 whatever the file declares, since editors convert files and leave the declaration.
 */
export function decodeDeclared(
  bytes: Buffer,
  page: CodePage | undefined,
  declaredIn: (text: string) => CodePage | undefined,
): Decoded {
  const decoded = decode(bytes, page);
  const declared = isUnicode(decoded) ? undefined : declaredIn(decoded.text);
  return declared ? { ...decode(bytes, declared), declared: true } : decoded;
}
