import { detach } from "../../base/text/lines";
import { formsIn } from "../prose/forms";
import { sentenceAround } from "../prose/sentence";
import { isRecord } from "../writing/record";
import type { Characters } from "./characters";
import { parseName } from "./names";
import type { ProseNote } from "./parsed";
import type { Parsing } from "./parsing";
import type { Block } from "./parts";
import { commandOf, commentStart, fieldsOf, skipBlanks } from "./scanner";

const MOST_LINES = 6;
const MOST_IN_A_LINE = 50;
/** A line of passage dimensions that is commented out: a station and four readings. */
const DIMENSIONS = /^\s*([^\s;]{1,40})(?:[\s,]+[\d.+?-]{1,8}(?=[\s,;])){4}[\s,;]+/;
/** A heading, a QM line, a command or an item of a list, none of which goes on with a sentence. */
const APART = /^(?:\[?QM ?\d+\s|QM ?[A-EX]\s|[*=•-]|[^\s:]{1,20}(?: [^\s:]{1,20})?:(?:\s|$))/i;

/** The words of a line that is all comment and may be part of a paragraph. */
function proseOf(line: string | undefined, characters: Characters): string {
  if (line === undefined) return "";
  const start = commentStart(line, characters);
  if (start !== skipBlanks(line, 0, characters)) return "";
  const text = line.slice(start + 1).replace(/^[\s;]+/, "");
  return /\p{L}/u.test(text) && !DIMENSIONS.test(`${text} `) && !isRecord(text) ? text.trimEnd() : "";
}

/** The comment lines that a line's sentences may run over, as the text before it and the text after. */
function paragraphAround(lines: readonly string[], at: number, characters: Characters): [string, string] {
  const prose = (index: number): string => proseOf(lines[index], characters);
  const runsOn = (index: number): boolean =>
    prose(index) !== "" &&
    prose(index + 1) !== "" &&
    !APART.test(prose(index + 1)) &&
    !/^\[?QM ?\d+\s+\S+\s+\S+\.\S/i.test(prose(index));
  let [before, after] = ["", ""];
  for (let i = at - 1; i >= at - MOST_LINES && runsOn(i); i--) before = `${prose(i)} ${before}`;
  for (let i = at; i < at + MOST_LINES && runsOn(i); i++) after += ` ${prose(i + 1)}`;
  return [before, after];
}

/** The stations that a line stands at, likeliest first: a remark on a leg is about where the leg ends. */
function stationsAt(line: string, comment: string, { settings }: Block): string[] {
  const { characters, stationFields } = settings;
  const command = commandOf(line, characters);
  const fields = fieldsOf(line, command?.end ?? 0, characters);
  if (command) return command.keyword === "export" && fields.length === 1 ? fields : [];
  if (fields.length === 0) return DIMENSIONS.exec(comment)?.slice(1) ?? [];
  return stationFields.length > 0 ? stationFields.map((i) => fields[i] ?? "").reverse() : fields.slice(0, 1);
}

/** The leads that the comment starting at `from` mentions. At 0 it is a remark after the readings, as `ignoreall` allows. */
export function readProse(
  parsing: Parsing,
  from: number,
  block: Block,
  note: Pick<ProseNote, "line" | "text" | "part" | "beside">,
): ProseNote[] {
  const comment = note.text.slice(from).replace(/^[\s;]+/, "");
  const words = comment.replace(DIMENSIONS, "").trimEnd();
  if (from === 0 && !DIMENSIONS.test(comment)) return [];
  const forms = formsIn(words).slice(0, MOST_IN_A_LINE);
  if (forms.length === 0 || isRecord(comment) || comment.startsWith("*")) return [];

  const [before, after] = paragraphAround(parsing.lines, note.line - 1, block.settings.characters);
  const [name] = stationsAt(note.text, comment, block).flatMap(
    (typed) => parseName(typed, block.settings) ?? [],
  );
  return forms.map(({ start, end, grade, name: qmName }) => ({
    ...note,
    grade,
    name: qmName,
    sentence: detach(
      sentenceAround(before + words + after, { start: before.length + start, end: before.length + end }),
    ),
    station: name && name.survey === "" && !name.rooted ? name.last : null,
  }));
}
