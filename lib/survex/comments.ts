import { LIMITS } from "../repository/limits";
import { clip, detach } from "../text/lines";
import type { ParsedFile, SurveyPart } from "./parsed";
import type { Block } from "./parts";
import { readProse } from "./prose";
import { parseQmLine } from "./qm-line";
import { commentStart, skipBlanks } from "./scanner";
import type { Source } from "./source";
import { wrappedLines } from "./wrapped";

export type Comments = Pick<ParsedFile, "qms" | "ticks" | "prose" | "templateLines" | "caveName">;

const OF_INTEREST = /qm|(?:cave|area)[ \t]{0,8}:/gi;
const HEADER = /^[\s;]*(cave|area(?: in cave)?(?: ?\/ ?QM)?)\s*:/i;

/** Where the next line that is worth giving to `readComment` is, so that no other line need be looked at. */
export function nextOfInterest(text: string, from: number): number {
  OF_INTEREST.lastIndex = from;
  return OF_INTEREST.test(text) ? OF_INTEREST.lastIndex - 1 : text.length;
}

/** A station may be called `qm1`, so only a line with a grade and a named station is taken for a slip. */
function checkUncommented(source: Source, text: string, start: number): void {
  const fields = parseQmLine(text, start);
  if (
    fields?.kind === "qm" &&
    /^[a-z]$/i.test(fields.grade.text) &&
    /^[a-z][^.]*\./i.test(fields.nearest.text)
  )
    source.report("garbled-qm", 'not read as a QM: it is not a comment; put ";" in front', {
      column: start + 1,
    });
}

/** Adds to `found` what the comment on the current line says: a QM, a TICK, the cave's name or the area. */
export function readComment(
  source: Source,
  line: string,
  block: Block,
  lastEnded: SurveyPart | null,
  found: Comments,
): void {
  const { part, settings, date } = block;
  const start = skipBlanks(line, 0, settings.characters);
  const from = commentStart(line, settings.characters) + 1;
  if (from === 0 || /^qm\d/i.test(line.slice(start, start + 3))) checkUncommented(source, line, start);

  const text = detach(line);
  const fields = from === 0 ? null : parseQmLine(text, from);
  const note = { line: source.line, text, part, beside: part.path === "" ? lastEnded : null };
  if (!fields) {
    const header = from === start + 1 ? HEADER.exec(text.slice(from)) : null;
    if (!header) {
      const wrapsQm = source.line <= (found.qms.at(-1)?.lastLine ?? 0);
      if (!wrapsQm) found.prose.push(...readProse(source, from, block, note));
      return;
    }
    const value = clip(text.slice(from + header[0].length).trim(), 200);
    if (header[1]?.toLowerCase() === "cave") found.caveName ||= value;
    else part.area ||= value;
    return;
  }

  if (fields.kind === "template") found.templateLines.push(source.line);
  else if (fields.kind === "tick") found.ticks.push({ ...note, name: fields.name, completion: fields.text });
  else if (fields.kind === "garbled") {
    const message = `not read as a QM: ${fields.cause}; write ";QM1 A survey.station - description"`;
    source.report("garbled-qm", message, { column: fields.start + 1 });
  } else {
    const wrapped = wrappedLines(fields, source.lines, source.line, settings.characters);
    found.qms.push({
      ...note,
      fields,
      description: clip([fields.description.text, ...wrapped].join(" ").trimStart(), LIMITS.lineLength),
      lastLine: source.line + wrapped.length,
      date: date === part.inheritedDate ? null : date,
      truncate: settings.truncate,
      excerpt: source.excerpt(),
    });
  }
}
