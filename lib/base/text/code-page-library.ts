// The library is slow to load, so reading imports this file only where a code page has been set.
import iconv from "iconv-lite";
import { type CodePage, WINDOWS_1252 } from "./code-page";
import { plainLetter } from "./plain-letter";

const ASCII = String.fromCharCode(...Array(0x7f).keys());

/** `unicode` for a form of Unicode, and null for what is no encoding of survey files. */
export function codePageCalled(name: string): CodePage | "unicode" | null {
  if (/^(?:utf[-_ ]?(?:8|16(?:[lb]e)?)|unicode)$/i.test(name)) return "unicode";
  if (/^(?:(?:windows|win|cp)[-_ ]?)?1252$/i.test(name)) return WINDOWS_1252;
  if (!iconv.encodingExists(name)) return null;
  const keepsAscii = iconv.encode(ASCII, name).equals(Buffer.from(ASCII));
  return keepsAscii ? { name, decode: (bytes) => iconv.decode(bytes, name) } : null;
}

/** The text as the code page can hold it: a letter that it lacks loses its accent, and anything else becomes `?`. */
export function narrowed(text: string, page: CodePage): string {
  const isHeld = (character: string): boolean =>
    character !== "\ufffd" && page.decode(iconv.encode(character, page.name)) === character;
  return text.normalize().replace(/\P{ASCII}/gu, (each) => (isHeld(each) ? each : plainLetter(each)));
}

/** The bytes of the `narrowed` text, one character for each. */
export function encodeIn(text: string, page: CodePage): string {
  return iconv.encode(narrowed(text, page), page.name).toString("latin1");
}
