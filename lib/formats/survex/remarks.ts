import { LIMITS } from "../../base/limits";
import { hasWord, type Remark } from "../prose/paragraphs";
import { afterReadings, commentedOut } from "../prose/readings";
import { stationsOfLeg } from "./leg-station";
import { type Name, parseName } from "./names";
import type { ParsedFile, Stretch } from "./parsed";
import type { Parsing } from "./parsing";
import { parseQmLine } from "./qm-line";
import { commandOf, commentStart, fieldsOf, skipBlanks } from "./scanner";
import type { Settings } from "./settings";

export interface SurvexRemark extends Remark {
  stretch: Stretch;
  /** The stations that its line stands at, likeliest first: a remark on a leg is about where the leg ends. */
  stands: Name[];
}

interface Said {
  text: string;
  /** As typed. */
  stations: string[];
}

/** Commands that are about one station. */
const AT_STATION = new Set(["export", "equate", "entrance", "fix"]);
const ANONYMOUS = /^(?:-|\.{1,3})$/;

/** A comment that has its line to itself. Of a command or data that is commented out, only its own remark counts. */
function inComment(comment: string): Said {
  if (/^\*\s?[a-z]{3,12}(?:\s|$)/i.test(comment))
    return { text: comment.includes(";") ? comment.slice(comment.indexOf(";") + 1) : "", stations: [] };
  const data = commentedOut(comment);
  return { text: data?.remark ?? comment, stations: data?.stations ?? [] };
}

function commandStations(keyword: string, fields: string[]): string[] {
  if (!AT_STATION.has(keyword)) return [];
  if (keyword === "export") return fields.length === 1 ? fields : [];
  return keyword === "equate" ? fields : fields.slice(0, 1);
}

/** The words after the readings of a line of data that has lost its comment. */
function wordsAfterData(code: string, { stationFields, characters }: Settings): string {
  // Passage data has no legs, and starts each line with its station.
  const names = fieldsOf(code, 0, characters, Math.max(0, ...stationFields) + 1);
  return afterReadings(code.slice(names.reduce((at, name) => code.indexOf(name, at) + name.length, 0)));
}

function linesOfQms({ qms, ticks, templateLines }: ParsedFile): Set<number> {
  const lines = new Set([...templateLines, ...ticks.map(({ line }) => line)]);
  for (const { line, lastLine } of qms) for (let at = line; at <= lastLine; at++) lines.add(at);
  return lines;
}

/** The comments of a file, and the words that `ignoreall` allows after readings. QM lines are left out. */
export function remarksOf(parsed: ParsedFile, parsing: Parsing): SurvexRemark[] {
  const remarks: SurvexRemark[] = [];
  const taken = linesOfQms(parsed);
  let next = 0;
  /** In interleaved data, whether the next line holds readings. */
  let readingsNext = false;
  const { lines } = parsing;
  for (let line = 1; line <= lines.length; line++) {
    const whole = lines[line - 1]!;
    if (whole.length > LIMITS.lineLength) continue;
    parsing.line = line;
    while ((parsed.stretches[next]?.line ?? Infinity) <= line) next++;
    const stretch = parsed.stretches[next - 1]!;
    const { settings } = stretch;
    // Most lines are bare legs. Only those of interleaved data bear on the lines after them.
    if (!settings.interleaved && !hasWord(whole)) continue;
    const { characters } = settings;
    const mark = commentStart(whole, characters);
    const code = mark < 0 ? whole : whole.slice(0, mark);
    const comment = mark < 0 ? "" : whole.slice(mark + 1).replace(/^[\s;]+/, "");
    const alone = skipBlanks(code, 0, characters) === code.length;
    const command = commandOf(code, characters);
    if (command || (alone && mark < 0)) readingsNext = false;

    let said: Said;
    if (alone) said = inComment(comment);
    else if (command && mark < 0) continue;
    else if (command)
      said = {
        text: comment,
        stations: commandStations(command.keyword, fieldsOf(code, command.end, characters)),
      };
    else {
      const text = `${wordsAfterData(code, settings)} ${comment}`;
      said = { text, stations: hasWord(text) ? stationsOfLeg(parsing, whole, settings, readingsNext) : [] };
      readingsNext = settings.interleaved && !readingsNext;
    }
    if (!hasWord(said.text) || taken.has(line)) continue;
    // A QM line that is garbled is reported as a problem.
    if (alone && parseQmLine(whole, mark + 1, characters.sets.separator)) continue;
    const stands = said.stations.flatMap((typed) =>
      ANONYMOUS.test(typed) ? [] : (parseName(typed, settings) ?? []),
    );
    remarks.push({ line, text: said.text, alone: alone && stands.length === 0, stretch, stands });
  }
  return remarks;
}
