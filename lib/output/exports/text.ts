import { printable } from "../../base/text/printable";
import { COLUMNS, HEADINGS } from "./columns";
import type { QmRow } from "./rows";

// The description has a line of its own.
const ALIGNED = COLUMNS.filter((column) => column !== "description");
const GAP = "  ";

// ANSI styles, placed as svx2qm places them so that the output is the same to the byte.
const RESET = "\x1b[0m";
const BOLD = "\x1b[1m";
const UNDERLINE = "\x1b[4m";
const GREEN = "\x1b[32m";
const YELLOW = "\x1b[33m";
const RED = "\x1b[31m";
const WHITE = "\x1b[37m";
const SVX2QM_COLOURS = new Map(Object.entries({ A: GREEN, B: YELLOW, C: RED, D: RED, E: RED, X: WHITE }));

function styleOf(row: QmRow, column: keyof QmRow): string | undefined {
  if (column === "survey" || column === "name") return UNDERLINE;
  return column === "grade" ? SVX2QM_COLOURS.get(row.grade) : undefined;
}

function widthOf(text: string): number {
  return [...text].length;
}

/** `qms.txt`, in the order given: a line of aligned columns for each QM, and its description beneath. */
export function qmsText(rows: readonly QmRow[], { colour = false } = {}): string {
  const columns = ALIGNED.map((column) => ({
    column,
    width: rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), HEADINGS[column].length),
  }));
  const aligned = (row: QmRow, styled: boolean): string =>
    columns
      .map(({ column, width }) => {
        const text = printable(row[column]);
        const style = styled && styleOf(row, column);
        return (style ? style + text + RESET : text) + " ".repeat(width - widthOf(text));
      })
      .join(GAP);

  const headings = aligned(HEADINGS, false);
  return [
    colour ? `${BOLD}${headings}\n${RESET}` : `${headings}\n`,
    `${"─".repeat(headings.length)}\n`,
    ...rows.map((row) => `${aligned(row, colour)}\n${GAP}${printable(row.description)}\n`),
  ].join("");
}
