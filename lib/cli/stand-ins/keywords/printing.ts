import { printable } from "../../../base/text/printable";
import type { Step } from "./walk";

export interface Style {
  color?: boolean;
  context?: boolean;
}

// ANSI styles, placed as svx_keywords places them, repeats included.
const COLOURS = {
  path: "\x1b[0;35m",
  colon: "\x1b[0;36m",
  line: "\x1b[0;32m",
  context: "\x1b[0;34m",
  match: "\x1b[0;31m",
  reset: "\x1b[0m",
};
const PLAIN: typeof COLOURS = { path: "", colon: "", line: "", context: "", match: "", reset: "" };

/** With tab stops every eight columns, and nothing that a terminal would obey. */
export function expandTabs(text: string): string {
  const cells = printable(text).split("\t");
  const last = cells.pop();
  return cells.map((cell) => cell + " ".repeat(8 - ([...cell].length % 8))).join("") + last;
}

/** Writes the lines of `qmtrack keywords`. */
export class Printer {
  private readonly ink: typeof COLOURS;

  constructor(private readonly style: Style) {
    this.ink = style.color ? COLOURS : PLAIN;
  }

  entered(step: Step): string {
    const { match, reset } = this.ink;
    return `${this.place(step)}${step.context.length > 0 ? this.context(step) : ""}:${match}<entered>${reset}`;
  }

  command(step: Step): string {
    const { match, reset } = this.ink;
    const [, star, gap, keyword, rest] = /^(.)([^a-z]*)([a-z]*)(.*)$/is.exec(expandTabs(step.text)) ?? [];
    return `${this.head(step)}${match}${star}${gap ? reset + gap : ""}${match}${keyword}${reset}${rest}`;
  }

  /** `pattern` is global. */
  match(step: Step, pattern: RegExp): string {
    const { match, reset } = this.ink;
    const text = expandTabs(step.text);
    return (
      this.head(step) +
      reset +
      (match ? text.replace(pattern, (found) => found && match + found + reset) : text)
    );
  }

  total(top: string, keywords: string, records: number, files: number): string {
    const { path, colon, match, reset } = this.ink;
    return `${path}${printable(top)}${colon}:${match}${keywords}${colon}:${reset} ${records} records found (${files} files visited)`;
  }

  private place(step: Step): string {
    const { path, colon, line } = this.ink;
    return `${path}${printable(step.path)}${colon}:${line}${step.line}${colon}:`;
  }

  private context(step: Step): string {
    return this.style.context ? this.ink.context + printable(step.context.join(".")) + this.ink.colon : "";
  }

  private head(step: Step): string {
    return `${this.place(step)}${this.ink.context}${this.context(step)}${this.ink.colon}:`;
  }
}
