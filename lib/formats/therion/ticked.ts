import { appendTo } from "../../base/append-to";
import { receipt } from "../../model/history/receipt";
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

/** Where the last word of a command ends, before any comment. Its lines are joined by newlines. */
export function endOfWords(command: string): number {
  const pieces = /\\[ \t]*\n|[ \t\n]+|"[^"]*"?|\[[^\]]*\]?|#|(?:(?!\\[ \t]*\n)[^ \t\n])+/g;
  let end = 0;
  for (const { 0: piece, index } of command.matchAll(pieces)) {
    if (piece === "#") break;
    if (!/^(\\[ \t]*\n|[ \t\n])/.test(piece)) end = index + piece.length;
  }
  return end;
}

/** A command as it was before it was ticked. It is completed only if the lead is hidden too. */
export function unticked(lines: readonly string[]): { lines: string[]; completed: Completed | null } {
  const commented = /^[ \t]*#[ \t]*point[ \t]/.test(lines[0] ?? "");
  const command = lines.map((line) => (commented ? line.replace(/^([ \t]*)#/, "$1") : line)).join("\n");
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

/** The receipt at the end of a lead's command. It is still there where someone has put the lead back by hand. */
export function receiptAt({ excerpt, line }: Note): string | null {
  const match = RECORD.exec(commandLines(excerpt.lines, line - excerpt.firstLine).join("\n"));
  if (!match) return null;
  const [, day = "", by, outcome, , note] = match;
  return receipt({ verb: "Ticked", day, words: [by, outcome, note].join(" ") });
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
