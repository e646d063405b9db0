import { printable } from "../text/printable";
import { formatProblem } from "./format";
import type { Problem, Severity } from "./problem";

const COLOURS: Record<Severity, number> = { error: 31, warning: 35, note: 36 };
const WIDTH = 160;
const MOST_PARTS_SHOWN = 10;
const graphemes = new Intl.Segmenter();

/** The line at fault and a caret under the column. Of a long line, only the part around the column. */
function quote(text: string, column = 0): string[] {
  const at = Math.max(column - 1, 0);
  const from = at < WIDTH - 20 ? 0 : at - WIDTH / 2;
  const lead = from > 0 ? " …" : " ";
  const shown = lead + text.slice(from, from + WIDTH) + (text.length > from + WIDTH ? "…" : "");
  if (column < 1 || at > text.length) return [printable(shown)];
  // Tabs are kept, so that the caret lines up at any tab width.
  const indent = Array.from(graphemes.segment(printable(lead + text.slice(from, at))), ({ segment }) =>
    segment === "\t" ? segment : " ",
  );
  return [printable(shown), `${indent.join("")}^`];
}

/** Where the other problems are that this one stands for. */
function otherPlaces({ file, parts = [] }: Problem): string[] {
  const files = [...new Set(parts.map((part) => part.file))].filter((other) => other !== file);
  const shown = files.slice(0, MOST_PARTS_SHOWN).map((other) => printable(` also ${other}`));
  const hidden = files.length - shown.length;
  return hidden > 0 ? [...shown, ` and ${hidden} more, which --format json lists`] : shown;
}

/** A problem as cavern would print it. */
export function diagnostic(problem: Problem, colour: boolean): string {
  const paint = (text: string): string =>
    colour ? `\x1b[1;${COLOURS[problem.severity]}m${text}\x1b[0m` : text;
  const head = formatProblem(problem).replace(
    `: ${problem.severity}: `,
    `: ${paint(`${problem.severity}:`)} `,
  );
  const [line, caret] = problem.text?.trim() ? quote(problem.text, problem.column) : [];
  return `${[head, line, caret && caret.slice(0, -1) + paint("^"), ...otherPlaces(problem)].filter(Boolean).join("\n")}\n`;
}
