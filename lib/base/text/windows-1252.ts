import { plainLetter } from "./plain-letter";

// Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some Node releases get them wrong in TextDecoder.
const HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => HIGH.charAt(c.charCodeAt(0) - 0x80));
}

function holds(character: string): boolean {
  return /[\xa0-\xff]/.test(character) || HIGH.includes(character);
}

/** The text as Windows-1252 can hold it: a letter that it lacks loses its accent, and anything else becomes `?`. */
export function narrowed(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => (holds(character) ? character : plainLetter(character)));
}

export function encodeWindows1252(text: string): Buffer {
  const bytes = narrowed(text).replace(/[\u0100-\uffff]/g, (c) =>
    String.fromCharCode(0x80 + HIGH.indexOf(c)),
  );
  return Buffer.from(bytes, "latin1");
}
