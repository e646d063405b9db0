import { isUtf8 } from "node:buffer";
import { type CodePage, WINDOWS_1252 } from "./code-page";

// Here a line is a string with one character for each of its bytes.

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g;
// Latin letters, punctuation and emoji. Other sequences arise by chance in a code page, as in `Fuß“` or `PÓŁKA`.
const TELLING = /^[\xc2-\xc5\xe2\xf0]/;
const HIGH_BYTES = Buffer.from(Array.from({ length: 0x80 }, (_, index) => 0x80 + index));
/** The East Asian code pages take several bytes for a character. */
const CHARACTER_LENGTHS = [1, 2, 3, 4];

export interface Character {
  bytes: string;
  text: string;
}

function utf8(bytes: string): string | null {
  const buffer = Buffer.from(bytes, "latin1");
  return isUtf8(buffer) ? buffer.toString("utf8") : null;
}

function narrow(line: string, page: CodePage): Character[] {
  const characters: Character[] = [];
  const textOf = (bytes: string): string => page.decode(Buffer.from(bytes, "latin1"));
  for (let at = 0, length; at < line.length; at += length) {
    length = CHARACTER_LENGTHS.find((each) => !textOf(line.slice(at, at + each)).includes("\ufffd")) ?? 1;
    const bytes = line.slice(at, at + length);
    characters.push({ bytes, text: textOf(bytes) });
  }
  return characters;
}

/** The characters of a line that is meant as UTF-8, though it may have stray bytes of Windows-1252. Else null. */
function inUtf8(line: string, page: CodePage): Character[] | null {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(line)) return null;
  // In other code pages, nearly every long line has a pair of letters that would pass for UTF-8.
  const mayHaveStrays = page === WINDOWS_1252;
  if (!mayHaveStrays && utf8(line) === null) return null;
  const characters = (line.match(SEQUENCE) ?? []).flatMap((bytes) => {
    const text = utf8(bytes);
    return text === null ? narrow(bytes, page) : { bytes, text };
  });
  const sequences = characters.filter(({ bytes }) => bytes.length > 1);
  if (sequences.some(({ bytes }) => TELLING.test(bytes))) return characters;
  const strays = characters.filter(({ bytes }) => bytes.length === 1 && bytes >= "\x80");
  if (mayHaveStrays) return sequences.length > strays.length ? characters : null;
  const alphabet = page.decode(HIGH_BYTES);
  return sequences.some(({ text }) => alphabet.includes(text)) ? characters : null;
}

/** Whether a line is in UTF-8, in a file that as a whole is not. */
export function holdsUtf8(line: string, page: CodePage): boolean {
  return inUtf8(line, page) !== null;
}

export function charactersOf(line: string, page: CodePage): Character[] {
  return inUtf8(line, page) ?? narrow(line, page);
}

export function decodeLine(line: string, page: CodePage): string {
  const characters = inUtf8(line, page);
  return characters?.map(({ text }) => text).join("") ?? page.decode(Buffer.from(line, "latin1"));
}
