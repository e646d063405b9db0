import type { SourceQm } from "../../model/qm/qm";
import { DEFAULT_CHARACTERS, withCharacters } from "./characters";
import { parseQmLine, type QmLine } from "./qm-line";
import { parseRemark } from "./qm-on-leg";
import { commandOf } from "./scanner";

export interface Commented<T> {
  fields: T;
  /** The character that starts the comment, which `*set` can change. */
  mark: string;
  from: number;
}

/** The reader has found a QM or TICK of this name in the line, so the first place where one starts is it. */
export function findIn(text: string, name: string, separators?: string): Commented<QmLine> | undefined {
  for (const { index } of text.matchAll(/[^\w\s[]/g)) {
    const fields = parseQmLine(text, index + 1, separators);
    if (fields && "name" in fields && fields.name.toUpperCase() === name.toUpperCase())
      return { fields, mark: text.charAt(index), from: index + 1 };
  }
  return undefined;
}

/** What can stand in a line of data, or in the words before a QM, and so does not start the comment. */
const NO_COMMENT_MARK = /[\p{L}\p{N}\s.,:+\-_{}"\\?[]/u;

/** The QM of a line of data, read as the reader did. `usualMark` serves where it is free text after the readings. */
function findOnLeg(text: string, inFile: SourceQm, usualMark: string): Commented<QmLine> | undefined {
  const before = text.slice(0, Math.max(0, text.search(/(?<![a-z\d])qm[\s#_-]?\d/i)));
  const separators = separatorsOf(inFile);
  const signs = [...before].filter((sign) => !NO_COMMENT_MARK.test(sign));
  const startsLine = NO_COMMENT_MARK.test(text.trimStart().charAt(0)) ? undefined : signs[0];
  // Another file may have changed the mark.
  const otherMark = signs.findLast((sign) => !separators.includes(sign));
  const mark = startsLine ?? (text.includes(usualMark) ? usualMark : otherMark);
  const from = mark ? text.indexOf(mark) + 1 : 0;
  const data = from > 0 ? text.slice(0, from - 1) : text;
  if (data.trim() === "" || commandOf(data, DEFAULT_CHARACTERS)) return undefined;
  const station = inFile.typed.nearestStation;
  const fields = parseRemark(text, from, { station, separators, isStation: (word) => word === station });
  const isIt = fields?.kind === "qm" && fields.name.toUpperCase() === inFile.name.toUpperCase();
  return isIt ? { fields, mark: mark ?? usualMark, from } : undefined;
}

/** `*set separator` may stand in another file, but the stations that the reader found in a line show what it chose. */
export function separatorsOf({ typed, nearestStation, stationKnown }: SourceQm): string {
  const signs = `${typed.nearestStation}${typed.resolutionStation}`.match(/[!-/:-@[-`{-~]/g) ?? [];
  // An unknown station stands as typed, and so shows nothing.
  const partOfName = stationKnown ? `${nearestStation}_-` : "_-";
  return [".", ...signs.filter((sign) => !partOfName.includes(sign))].join("");
}

/** What starts a comment at a line, as far as its own file shows. */
function commentMarkAt(lines: readonly string[], line: number): string {
  const blocks = [DEFAULT_CHARACTERS];
  for (const text of lines.slice(0, line)) {
    const characters = blocks.at(-1) ?? DEFAULT_CHARACTERS;
    const command = commandOf(text, characters);
    const set = command?.keyword === "set" ? /^\s*comment(.*)/i.exec(text.slice(command.end)) : null;
    if (set) blocks.splice(-1, 1, withCharacters(characters, "comment", set[1] ?? ""));
    if (command?.keyword === "begin") blocks.push(characters);
    if (command?.keyword === "end") blocks.pop();
  }
  return (blocks.at(-1) ?? DEFAULT_CHARACTERS).sets.comment.charAt(0);
}

/** The fields of a lead in the lines of its file, found without the settings that other files hand down. */
export function findLead(lines: readonly string[], inFile: SourceQm): Commented<QmLine> | undefined {
  const text = lines[inFile.line - 1] ?? "";
  const onLeg = findOnLeg(text, inFile, commentMarkAt(lines, inFile.line));
  return onLeg ?? findIn(text, inFile.name, separatorsOf(inFile));
}
