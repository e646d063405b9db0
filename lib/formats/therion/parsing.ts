import { LIMITS } from "../../base/limits";
import type { ProblemCode } from "../../base/problems/codes";
import { type Problem, problem } from "../../base/problems/problem";
import { clip, detach } from "../../base/text/lines";
import type { Affixes } from "./names";
import type { Line, Note } from "./parsed";
import { type Command, type Scanner, type Token } from "./scanner";
import { parseLength } from "./text";
import { receiptsAfter } from "./ticked";

const CONTEXT_LINES = 3;
const SHOWN_LENGTH = 1000;

/** A token's text, safe to keep after its file's text is let go. */
export function kept(token: Token | undefined): string {
  return detach(token?.text ?? "");
}

/** The value of an option such as `-title`. */
export function option({ tokens }: Command, name: string): string | undefined {
  const at = tokens.findLastIndex(({ text, quote }) => text === name && quote === "");
  return at < 0 ? undefined : kept(tokens[at + 1]);
}

/** The prefix and suffix in a command's `-station-names`. */
export function affixesOption({ tokens }: Command): Affixes | undefined {
  const at = tokens.findLastIndex(({ text, quote }) => text === "-station-names" && quote === "");
  return at < 0 ? undefined : [kept(tokens[at + 1]), kept(tokens[at + 2])];
}

/** A file that is being parsed. Its methods are about the command that the scanner gave last. */
export class Parsing {
  readonly problems: Problem[] = [];

  constructor(
    readonly file: string,
    readonly scanner: Scanner,
  ) {}

  lineOf(command: Command): Line {
    return { file: this.file, line: command.firstLine, text: this.textAt(this.scanner.offset) };
  }

  /** An empty note, with the lines around the command. */
  noteAt(command: Command): Note {
    const { text, offset } = this.scanner;
    let start = offset;
    const firstLine = Math.max(1, command.firstLine - CONTEXT_LINES);
    for (let line = command.firstLine; line > firstLine; line--)
      start = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    const lines: string[] = [];
    const lastLine = Math.min(command.lastLine, command.firstLine + 20) + CONTEXT_LINES;
    for (let line = firstLine; line <= lastLine && start < text.length; line++) {
      lines.push(this.textAt(start));
      start = text.indexOf("\n", start) + 1 || text.length;
    }
    const { completed } = command;
    const excerpt = { firstLine, lines };
    const receipts = receiptsAfter(this.scanner.written);
    return {
      ...this.lineOf(command),
      ...receipts,
      excerpt,
      comment: "",
      explored: null,
      attributes: [],
      completed,
    };
  }

  explored(command: Command, token: Token | undefined): number | null {
    const metres = parseLength(token?.text ?? "");
    if (metres === null && token?.text !== "-")
      this.report("garbled-qm", this.lineOf(command), "explored needs a length, such as 100m or [30 ft]");
    return metres;
  }

  report(code: ProblemCode, at: Omit<Line, "file">, message: string): void {
    const place = { ...at, file: this.file };
    if (this.problems.length < LIMITS.problemsPerFile) this.problems.push(problem(code, place, message));
    else if (this.problems.length === LIMITS.problemsPerFile)
      this.problems.push(problem("limit-exceeded", place, "further problems in this file are not listed"));
  }

  /** Reports what Therion accepts, though it is probably not what was meant. */
  warn(code: ProblemCode, at: Omit<Line, "file">, message: string): void {
    const earlier = this.problems.length;
    this.report(code, at, message);
    const added = this.problems[earlier];
    if (added?.code === code) added.severity = "warning";
  }

  private textAt(start: number): string {
    const { text } = this.scanner;
    const end = text.indexOf("\n", start);
    return clip(text.slice(start, end < 0 ? undefined : end), SHOWN_LENGTH);
  }
}
