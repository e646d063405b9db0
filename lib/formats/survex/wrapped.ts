import { isRecord } from "../writing/record";
import { type Characters } from "./characters";
import type { QmFields } from "./qm-line";
import { commentStart, skipBlanks } from "./scanner";

const MOST_LINES = 10;
const UNFINISHED = /(?:,|\s(?:a|an|the|and|or|but|of|with|which|into|onto|from))$/;

function width(text: string): number {
  let column = 0;
  for (const character of text) column += character === "\t" ? 8 - (column % 8) : 1;
  return column;
}

/**
 * The comment lines from `next` on that unmistakably continue a QM's description: those indented
 * past its nearest station, and those that go on in lower case from a sentence that cannot have ended.
 */
export function wrappedLines(
  qm: QmFields,
  lines: readonly string[],
  next: number,
  characters: Characters,
): string[] {
  const indent = Math.min(
    width((lines[next - 1] ?? "").slice(0, qm.nearest.start)),
    width((lines[next - 1] ?? "").slice(0, qm.start)) + 8,
  );
  const wrapped: string[] = [];
  for (const line of qm.bracketed ? [] : lines.slice(next, next + MOST_LINES)) {
    const comment = commentStart(line, characters);
    if (comment !== skipBlanks(line, 0, characters)) break;
    const text = line.slice(comment + 1).trim();
    if (!/^[\p{L}\d("']/u.test(text) || !/\p{L}{2}/u.test(text) || /^QM/i.test(text) || isRecord(text)) break;
    const indented = width(line.slice(0, line.indexOf(text, comment))) >= indent;
    if (!indented && !(UNFINISHED.test(` ${wrapped.at(-1) ?? qm.description.text}`) && /^\p{Ll}/u.test(text)))
      break;
    wrapped.push(text);
  }
  return wrapped;
}
