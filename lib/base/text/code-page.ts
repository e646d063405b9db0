/** An encoding that is not Unicode, and in which ASCII stands for itself. */
export interface CodePage {
  name: string;
  decode(bytes: Buffer): string;
}

// Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some Node releases get them wrong in TextDecoder.
const HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** What a file is taken to be in where nothing says otherwise. Many repositories have one, so it needs no library. */
export const WINDOWS_1252: CodePage = {
  name: "windows-1252",
  decode: (bytes) =>
    bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => HIGH.charAt(c.charCodeAt(0) - 0x80)),
};

/** The code page that a file names for itself, taken as a browser takes it: Latin-1 is Windows-1252. */
export function declaredCodePage(label: string): CodePage | undefined {
  try {
    const decoder = new TextDecoder(label);
    if (decoder.encoding.startsWith("utf-") || /ascii/i.test(label)) return undefined;
    if (decoder.encoding === WINDOWS_1252.name) return WINDOWS_1252;
    return { name: decoder.encoding, decode: (bytes) => decoder.decode(bytes) };
  } catch {
    return undefined;
  }
}
