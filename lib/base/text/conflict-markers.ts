/** The two versions that a merge leaves between its markers. */
export type Side = "ours" | "theirs";

export interface Marker {
  line: number;
  text: string;
}

const USUAL_LENGTH = 7;
const MARKER = /^(?:(<{7,}|>{7,})(?: |$)|(\|{7,}) |(={7,})$)/;
const LABELLED = /^(<{8,}|>{8,}) \w/;

/** Each line with its ending. */
function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** Git can be set to write longer markers. They are told from an ornament by coming as a pair, with labels. */
function markerLengths(lines: readonly string[]): Set<number> {
  const long = new Set(lines.flatMap((line) => LABELLED.exec(line)?.[1] ?? []));
  const paired = [...long].filter((run) => run.startsWith("<") && long.has(">".repeat(run.length)));
  return new Set([USUAL_LENGTH, ...paired.map(({ length }) => length)]);
}

/** For each line, the character of the marker that it has the form of, or else an empty string. */
function signsOf(lines: readonly string[]): string[] {
  const lengths = markerLengths(lines);
  return lines.map((line) => {
    const run = MARKER.exec(line.trimEnd())?.slice(1).join("") ?? "";
    return lengths.has(run.length) ? run.charAt(0) : "";
  });
}

/** The first marker in a text. A row of `=` is none by itself, since people underline with it. */
export function firstConflictMarker(text: string): Marker | null {
  if (!["<", "|", ">"].some((sign) => text.includes(sign.repeat(USUAL_LENGTH)))) return null;
  const lines = linesOf(text);
  const index = signsOf(lines).findIndex((sign) => sign !== "" && sign !== "=");
  return index < 0 ? null : { line: index + 1, text: (lines[index] ?? "").trimEnd() };
}

/**
 * The text with the markers and the other side of each conflict made blank, so that lines keep their numbers.
 * Where someone has deleted some of a conflict's markers, both of its sides stay.
 */
export function oneSideOf(text: string, side: Side): string {
  const lines = linesOf(text);
  const signs = signsOf(lines);
  const dropped = signs.map(Boolean);
  let open: { start: number; base?: number; middle?: number } | undefined;
  for (const [index, sign] of signs.entries()) {
    if (sign === "<") open = { start: index };
    if (open && sign === "|") open.base ??= index;
    if (open && sign === "=") open.middle ??= index;
    if (sign !== ">") continue;
    if (open?.middle !== undefined) {
      if (side === "ours") dropped.fill(true, open.base ?? open.middle, index);
      else dropped.fill(true, open.start, open.middle);
    }
    open = undefined;
  }
  return lines.map((line, index) => (dropped[index] ? line.replace(/[^\r\n]+/, "") : line)).join("");
}
