import { LIMITS } from "../../base/limits";
import { clip, detach } from "../../base/text/lines";
import { lookalikeAt } from "./lookalike";
import type { ParsedFile, SurveyPart } from "./parsed";
import type { Parsing } from "./parsing";
import type { Block } from "./parts";
import { qmInLine } from "./qm-on-leg";
import { receiptsBelow } from "./receipts";
import { commentStart, skipBlanks } from "./scanner";
import { wrappedLines } from "./wrapped";

export type Comments = Pick<ParsedFile, "qms" | "ticks" | "templateLines" | "caveName">;

const OF_INTEREST = /qm|(?:cave|area)[ \t]{0,8}:/gi;
const LATER_QM = /(?<=\w[^\w;]{0,80});[ \t]{0,8}qm/i;
const FORM = '";QM1 A survey.station - description"';
const HEADER = /^[\s;]*(cave|area(?: in cave)?(?: ?\/ ?QM)?)\s*:/i;

/** Where the next line that is worth giving to `readComment` is, so that no other line need be looked at. */
export function nextOfInterest(text: string, from: number): number {
  OF_INTEREST.lastIndex = from;
  return OF_INTEREST.test(text) ? OF_INTEREST.lastIndex - 1 : text.length;
}

/** Reports what was meant as a QM at `from` and is not read as one. */
function checkLookalike(parsing: Parsing, line: string, from: number, cause: string): void {
  const at = lookalikeAt(line, from);
  if (at >= 0) parsing.report("garbled-qm", `not read as a QM: ${cause}`, { column: at + 1 });
}

/** Adds to `found` what the comment on the current line says: a QM, a TICK, the cave's name or the area. */
export function readComment(
  parsing: Parsing,
  line: string,
  block: Block,
  lastEnded: SurveyPart | null,
  found: Comments,
  isReadings: boolean,
): void {
  const { part, settings, date } = block;
  const start = skipBlanks(line, 0, settings.characters);
  const from = commentStart(line, settings.characters) + 1;
  if (from !== start + 1) checkLookalike(parsing, line, 0, 'it is not a comment; start the line with ";QM"');

  const text = detach(line);
  const separators = settings.characters.sets.separator;
  const fields = qmInLine(parsing, text, from, block, isReadings);
  if (from > 0 && !fields) checkLookalike(parsing, text, from, `its punctuation is unclear; write ${FORM}`);
  // A line of prose may quote a QM, but after a QM or a leg it means that a line break was lost.
  const second = fields || from > start + 1 ? text.slice(from).search(LATER_QM) : -1;
  if (second >= 0)
    checkLookalike(parsing, text, from + second, "it follows another comment; give it a line of its own");
  const note = { line: parsing.line, text, part, beside: part.path === "" ? lastEnded : null };
  if (!fields) {
    const header = from === start + 1 ? HEADER.exec(text.slice(from)) : null;
    if (!header) return;
    const value = clip(text.slice(from + header[0].length).trim(), 200);
    if (header[1]?.toLowerCase() === "cave") found.caveName ||= value;
    else part.area ||= value;
    return;
  }

  if (fields.kind === "template") found.templateLines.push(parsing.line);
  else if (fields.kind === "tick") found.ticks.push({ ...note, name: fields.name, completion: fields.text });
  else if (fields.kind === "garbled") {
    const message = `not read as a QM: ${fields.cause}; write ${FORM}`;
    parsing.report("garbled-qm", message, { column: fields.start + 1 });
  } else {
    const wrapped = wrappedLines(fields, parsing.lines, parsing.line, settings.characters);
    found.qms.push({
      ...note,
      fields,
      description: clip([fields.description.text, ...wrapped].join(" ").trimStart(), LIMITS.lineLength),
      lastLine: parsing.line + wrapped.length,
      ...receiptsBelow(parsing.lines, parsing.line + wrapped.length),
      date: date === part.inheritedDate ? null : date,
      truncate: settings.truncate,
      separators,
      excerpt: parsing.excerpt(),
    });
  }
}
