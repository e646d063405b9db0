import { isUtf8 } from "node:buffer";
import { decodeWindows1252 } from "./windows-1252";

// Here a line is a string with one character for each of its bytes.

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g;
// Latin letters, punctuation and emoji. Other sequences arise by chance in Windows-1252, as in `Fuß“`.
const TELLING = /^[\xc2-\xc5\xe2\xf0]/;

export interface Character {
  bytes: string;
  text: string;
}

function utf8(bytes: string): string | null {
  const buffer = Buffer.from(bytes, "latin1");
  return isUtf8(buffer) ? buffer.toString("utf8") : null;
}

function narrow(bytes: string): Character[] {
  const text = decodeWindows1252(Buffer.from(bytes, "latin1"));
  return Array.from(bytes, (byte, at) => ({ bytes: byte, text: text.charAt(at) }));
}

/** A line in UTF-8, in Windows-1252, or in UTF-8 with stray bytes of Windows-1252. */
export function charactersOf(line: string): Character[] {
  const characters = (line.match(SEQUENCE) ?? []).flatMap((bytes) => {
    const text = utf8(bytes);
    return text === null ? narrow(bytes) : { bytes, text };
  });
  const sequences = characters.filter(({ bytes }) => bytes.length > 1);
  const strays = characters.filter(({ bytes }) => bytes.length === 1 && bytes >= "\x80");
  const meant = sequences.length > strays.length || sequences.some(({ bytes }) => TELLING.test(bytes));
  return meant ? characters : narrow(line);
}

/** The text of a line. It is shorter than the line exactly where some of it is UTF-8. */
export function decodeLine(line: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(line)) return decodeWindows1252(Buffer.from(line, "latin1"));
  return utf8(line) ?? charactersOf(line).reduce((all, { text }) => all + text, "");
}
