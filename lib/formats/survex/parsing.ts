import { LIMITS } from "../../base/limits";
import type { ProblemCode } from "../../base/problems/codes";
import { type Problem, problem } from "../../base/problems/problem";
import { clip, detach, splitLines } from "../../base/text/lines";
import type { Excerpt } from "../../model/qm/qm";

const EXCERPT_LINES = 4;
const SHOWN_LENGTH = 1000;

/** A file while it is parsed: its text, the line reached, and the problems so far. */
export class Parsing {
  /** With every line ended by a line feed alone. */
  readonly text: string;
  readonly problems: Problem[] = [];
  line = 1;
  private split?: string[];

  constructor(
    private readonly file: string,
    text: string,
  ) {
    this.text = text.replaceAll("\x1a", "").replace(/\r\n?/g, "\n");
  }

  /** Split only when asked for, which most files never are. */
  get lines(): string[] {
    return (this.split ??= splitLines(this.text));
  }

  excerpt(): Excerpt {
    const firstLine = Math.max(1, this.line - EXCERPT_LINES);
    const lines = this.lines.slice(firstLine - 1, this.line + EXCERPT_LINES);
    return { firstLine, lines: lines.map((line) => clip(line, SHOWN_LENGTH)) };
  }

  report(
    code: ProblemCode,
    message: string,
    { line = this.line, column }: { line?: number; column?: number } = {},
  ): void {
    const room = LIMITS.problemsPerFile - this.problems.length;
    if (room < 0) return;
    const place = { file: this.file, line, text: clip(this.lines[line - 1] ?? "", SHOWN_LENGTH), column };
    const tooMany = `more than ${LIMITS.problemsPerFile} problems in this file; the rest are not listed`;
    this.problems.push(
      room > 0 ? problem(code, place, detach(message)) : problem("limit-exceeded", place, tooMany),
    );
  }
}
