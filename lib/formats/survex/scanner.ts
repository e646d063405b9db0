import { BLANK, type Characters, classOf, COMMENT, KEYWORD } from "./characters";

export interface Command {
  /** In lower case. */
  keyword: string;
  /** Where its arguments start in the line. */
  end: number;
}

/** The position of the first character at or after `from` that is no blank. */
export function skipBlanks(line: string, from: number, characters: Characters): number {
  let at = from;
  while (at < line.length && (classOf(characters, line.charCodeAt(at)) & (BLANK | COMMENT)) === BLANK) at++;
  return at;
}

/** The command that a line holds, such as `*begin` or `* BEGIN`. */
export function commandOf(line: string, characters: Characters): Command | null {
  const star = skipBlanks(line, 0, characters);
  if (star === line.length || !(classOf(characters, line.charCodeAt(star)) & KEYWORD)) return null;
  const start = skipBlanks(line, star + 1, characters);
  let end = start;
  for (let letter; (letter = line.charCodeAt(end) | 0x20) >= 0x61 && letter <= 0x7a;) end++;
  return { keyword: line.slice(start, end).toLowerCase(), end };
}

/** Up to `most` fields before any comment. `"A string"`, without its quotes, and `{repeated readings}` are one each. */
export function fieldsOf(line: string, from: number, characters: Characters, most = Infinity): string[] {
  const fields: string[] = [];
  let at = from;
  while (fields.length < most) {
    at = skipBlanks(line, at, characters);
    if (at >= line.length || classOf(characters, line.charCodeAt(at)) & COMMENT) break;
    const start = at;
    if (line[at] === '"' || line[at] === "{") {
      const close = line.indexOf(line[at] === "{" ? "}" : '"', at + 1);
      at = (close < 0 ? line.length : close) + 1;
      fields.push(line.slice(start + 1, at - 1));
    } else {
      while (at < line.length && !(classOf(characters, line.charCodeAt(at)) & (BLANK | COMMENT))) at++;
      fields.push(line.slice(start, at));
    }
  }
  return fields;
}

/** The position of the character that starts the line's comment, or -1. */
export function commentStart(line: string, characters: Characters): number {
  for (let at = 0; at < line.length; at++) {
    if (classOf(characters, line.charCodeAt(at)) & COMMENT) return at;
    // A quote straight after a digit is an inch mark.
    if (line[at] === '"' && !/\d/.test(line.charAt(at - 1))) at = Math.max(at, line.indexOf('"', at + 1));
  }
  return -1;
}

/** The rest of a line up to its comment, trimmed. */
export function argumentOf(line: string, from: number, characters: Characters): string {
  const comment = commentStart(line, characters);
  return line.slice(from, comment < 0 ? undefined : comment).trim();
}
