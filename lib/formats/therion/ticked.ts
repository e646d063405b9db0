import { appendTo } from "../../base/append-to";
import { detach } from "../../base/text/lines";
import { receipt } from "../../model/history/receipt";
import { correctionsIn, correctsDescription } from "../writing/corrected-record";
import type { Note } from "./parsed";
import type { Completed, Revive } from "./scanner";

// A ticked lead stays on its own line, hidden from Therion and with a record at the end:
//   station 4 "aven" continuation not continuation # Ticked 2031-08-02 by Wren: dead end; too tight
//   #point 10 20 continuation # Ticked 2031-08-02 by Wren: pushed to 1@farside.cave

export const UNFLAG = " not continuation";

const RECORD =
  / ?# Ticked (\d{4}-\d\d-\d\d) by ([^:]{0,400}): (pushed|dead end)(?: to ([^\s;]+))?(?:; (.*))?/s;

/** Whether Therion joins the next line to this one, as it does even in a comment. */
function continues(line: string): boolean {
  return line.trimEnd().endsWith("\\");
}

/** The lines of the command that starts at this index. */
export function commandLines(lines: readonly string[], index: number): string[] {
  let last = index;
  while (last + 1 < lines.length && continues(lines[last] ?? "")) last++;
  return lines.slice(index, last + 1);
}

/** A word of a command, without its quotes or brackets, which `start` and `end` take in. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

/** The words before any comment, in a command whose lines are joined by newlines. It may be in a file's own bytes. */
export function wordsIn(command: string): Word[] {
  const pieces = /\\[ \t]*\n|[ \t\n]+|"((?:[^"]|"")*)"?|\[([^\]]*)\]?|#|(?:(?!\\[ \t]*\n)[^ \t\n])+/g;
  const words: Word[] = [];
  for (const { 0: piece, 1: quoted, 2: bracketed, index: start } of command.matchAll(pieces)) {
    if (piece === "#") break;
    if (/^(\\[ \t]*\n|[ \t\n])/.test(piece)) continue;
    const text = (quoted?.replaceAll('""', '"') ?? bracketed ?? piece).replace(/\\[ \t]*\n/g, "");
    words.push({ text, start, end: start + piece.length });
  }
  return words;
}

/** Where the last word of a command ends. */
export function endOfWords(command: string): number {
  return wordsIn(command).at(-1)?.end ?? 0;
}

/** The lines of a command joined by newlines, and without the `#` that hides a ticked point. */
export function uncommented(lines: readonly string[]): { command: string; commented: boolean } {
  const commented = /^[ \t]*#[ \t]*point[ \t]/.test(lines[0] ?? "");
  const command = lines.map((line) => (commented ? line.replace(/^([ \t]*)#/, "$1") : line)).join("\n");
  return { command, commented };
}

export function commentedOut(lines: readonly string[]): string[] {
  return lines.map((line) => line.replace(/^[ \t]*/, "$&#"));
}

/** Edits what stands before the record of any tick, which must stay last. A ticked point stays a comment. */
export function withCommand(lines: readonly string[], edit: (command: string) => string): string[] {
  const { command, commented } = uncommented(lines);
  const end = endOfWords(command);
  const tick = end + (RECORD.exec(command.slice(end))?.index ?? command.length);
  const edited = (edit(command.slice(0, tick)) + command.slice(tick)).split("\n");
  return commented ? commentedOut(edited) : edited;
}

/** A command as it was before it was ticked. It is completed only if the lead is hidden too. */
export function unticked(lines: readonly string[]): { lines: string[]; completed: Completed | null } {
  const { command, commented } = uncommented(lines);
  const end = endOfWords(command);
  const match = RECORD.exec(command.slice(end));
  if (!match) return { lines: [...lines], completed: null };
  const [, date = "", by = "", outcome, pushedTo = null, note = ""] = match;
  const unflagged = !commented && command.slice(0, end).endsWith(UNFLAG);
  const words = command.slice(0, unflagged ? end - UNFLAG.length : end);
  const deadEnd = outcome === "dead end";
  const completed: Completed = {
    outcome: deadEnd ? "dead-end" : "pushed",
    resolutionStation: pushedTo,
    completion: `${deadEnd ? "Dead end" : "Pushed"} (${date}, ${by})${note && `: ${note.trim()}`}`,
  };
  return {
    lines: (words + command.slice(end, end + match.index)).split("\n"),
    completed: commented || unflagged ? completed : null,
  };
}

/** The receipts at the end of a lead's command. That of a tick is still there where someone has put the lead back by hand. */
export function receiptsAfter(written: string): Pick<Note, "receipts" | "corrections" | "isRedescribed"> {
  if (!written.includes("#")) return {};
  const { command } = uncommented(written.split("\n"));
  const comment = command.slice(endOfWords(command));
  const tick = RECORD.exec(comment);
  const [, day = "", by, outcome, , note] = tick ?? [];
  const records = comment.slice(0, tick?.index);
  const corrections = correctionsIn(records).map(detach);
  return {
    ...(tick && {
      receipts: [detach(receipt({ verb: "Ticked", day, words: [by, outcome, note].join(" ") }))],
    }),
    ...(corrections.length > 0 && { corrections }),
    ...(correctsDescription(records) && { isRedescribed: true }),
  };
}

/** Gives the reader a ticked lead as it was written, with what became of it. */
export const reviveTicked: Revive = (written) => {
  if (!written.includes("# Ticked ")) return null;
  const { lines, completed } = unticked(written.split("\n"));
  return completed && { code: lines.join("\n").replace(/\\[ \t]*\n/g, ""), completed };
};

/** Parts the places of a lead by what became of it there: one tick leaves the same record in all of them. */
export function byRecord<T>(places: readonly T[], noteOf: (place: T) => Note): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const place of places) {
    const key = JSON.stringify(noteOf(place).completed ?? null);
    appendTo(groups, key, place);
  }
  return [...groups.values()];
}
