/** Lines ended by LF, CRLF or CR, in any mix. The Ctrl-Z that DOS editors end a file with is dropped. */
export function splitLines(text: string): string[] {
  const clean = text.replaceAll("\x1a", "");
  const lines = clean.includes("\r") ? clean.split(/\r\n?|\n/) : clean.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** A copy to keep. V8 holds a substring of 13 or more characters as a view that pins the whole file's text. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** A copy of at most `length` characters, never cut inside a surrogate pair. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return detach(text);
  return detach(`${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`);
}
