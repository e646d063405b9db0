import type { QmRow } from "../../../output/exports/rows";
import { LIMITS } from "../../../base/limits";
import { parseQmLine } from "../../../formats/survex/qm-line";
import { isDash } from "../../../formats/survex/qm-words";
import { detach } from "../../../base/text/lines";

/** A line that mentions a QM and gives no row. */
export interface LeftOut {
  line: number;
  text: string;
  cause: string;
  /** False for a template or prose. */
  real: boolean;
}

export interface Extracted {
  rows: QmRow[];
  leftOut: LeftOut[];
}

const OF_INTEREST = /^\*(?:begin|end|date)|qm/gim;
const COMMAND = /^\*(begin|end|date)\S*\s*(\S*)/i;
const FIVE_FIELDS = /^;\s*(QM\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S.*)$/is;

/** The lines that may hold a QM, `*begin`, `*end` or `*date`, each with its offset. Most lines are legs. */
function linesOfInterest(text: string): [line: string, offset: number][] {
  const lines: [string, number][] = [];
  OF_INTEREST.lastIndex = 0;
  while (OF_INTEREST.test(text)) {
    const start = text.lastIndexOf("\n", OF_INTEREST.lastIndex - 1) + 1;
    const newline = text.indexOf("\n", start);
    OF_INTEREST.lastIndex = newline < 0 ? text.length : newline;
    lines.push([text.slice(start, OF_INTEREST.lastIndex).trimEnd(), start]);
  }
  return lines;
}

/** Gives the line number at each of a rising series of offsets. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    for (; at < offset; line++) at = text.indexOf("\n", at) + 1;
    return line;
  };
}

/** The row for a line, or why svx2qm's rules give none. */
function rowOf(line: string, blocks: string[], date: string, seen: Set<string>): QmRow | string {
  if (!line.startsWith(";")) return 'its ";" is not in the first column';
  const fields = FIVE_FIELDS.exec(detach(line));
  if (!fields) return 'it is not in the form ";QM1 grade station resolution description"';
  const [, name = "", grade = "", nearestStation = "", resolution = "", description = ""] = fields;
  if (nearestStation.startsWith("surveyname.")) return 'its station still has the template\'s "surveyname"';
  if (blocks.length === 0) return "it is outside any *begin in this file";
  if (blocks.length > LIMITS.beginDepth) return `more than ${LIMITS.beginDepth} *begin blocks are open`;
  const survey = blocks.join(".");
  if (!/^[a-ex]$/i.test(grade)) return `its grade "${grade}" is not one of A to E and X`;
  if (!nearestStation.startsWith(`${survey}.`))
    return `its station "${nearestStation}" does not start with "${survey}."`;
  const key = `${survey} ${name}`;
  if (seen.has(key)) return `"${survey}" already has a ${name}`;
  seen.add(key);
  const resolutionStation = resolution === "-" ? "" : resolution;
  return { survey, date, name, grade: grade.toUpperCase(), nearestStation, resolutionStation, description };
}

/**
 * The QMs of one file by svx2qm's rules, which are narrower than Survex's: a command counts only in the first
 * column, and its argument runs to the next blank. `seen` holds the names taken so far, in any file.
 */
export function extractQms(fileText: string, seen: Set<string>, includeResolved = false): Extracted {
  const text = fileText.replace(/\r\n?/g, "\n");
  const lineAt = lineCounter(text);
  const extracted: Extracted = { rows: [], leftOut: [] };
  const blocks: string[] = [];
  let date = "";
  for (const [line, offset] of linesOfInterest(text)) {
    if (line.length > LIMITS.lineLength) {
      const cause = `it is longer than ${LIMITS.lineLength} characters`;
      extracted.leftOut.push({ line: lineAt(offset), text: line, cause, real: true });
      continue;
    }
    const [, typed, argument = ""] = COMMAND.exec(line) ?? [];
    const keyword = typed?.toLowerCase();
    if (keyword === "begin") blocks.push(argument);
    else if (keyword === "end") blocks.pop();
    else if (keyword === "date") date ||= argument;

    const comment = line.indexOf(";");
    if (comment < 0 || !/qm/i.test(line)) continue;
    const row = rowOf(line, blocks, date, seen);
    if (typeof row !== "string") {
      if (includeResolved || !row.resolutionStation) extracted.rows.push(row);
      else if (isDash(row.resolutionStation)) {
        const cause = `"${row.resolutionStation}" is not a plain "-" and so counts as resolved`;
        extracted.leftOut.push({ line: lineAt(offset), text: line, cause, real: true });
      }
      continue;
    }
    const kind = parseQmLine(line, comment + 1)?.kind;
    const real = kind === "qm" || kind === "garbled";
    extracted.leftOut.push({ line: lineAt(offset), text: line, cause: row, real });
  }
  return extracted;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** By grade, date and survey as plain text, and otherwise as given. */
export function inSvx2qmOrder(rows: readonly QmRow[]): QmRow[] {
  return rows.toSorted(
    (a, b) => compare(a.grade, b.grade) || compare(a.date, b.date) || compare(a.survey, b.survey),
  );
}
