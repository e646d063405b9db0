import { LIMITS } from "../../base/limits";

/** Lines count from 1, columns from 0. `start` and `end` take in the quotes or brackets. */
export interface Token {
  /** Without its quotes or brackets, and with `""` as `"`. */
  text: string;
  line: number;
  start: number;
  /** Later than `line` where a backslash continues the token. */
  endLine: number;
  /** Just past the token, in `endLine`. */
  end: number;
  quote: "" | '"' | "[";
}

/** What a marked comment records of a lead that is done. */
export interface Completed {
  outcome: "pushed" | "dead-end" | null;
  /** In Therion's form, relative to the lead's survey; or in full, outermost level first. */
  resolutionStation: string | null;
  completion: string;
}

/** Takes the lines of a command or comment as written. For a ticked lead, gives the command that it was. */
export type Revive = (written: string) => { code: string; completed: Completed } | null;

/** Takes a comment with its `#`, and whether it has its line to itself. */
export type OnComment = (line: number, text: string, alone: boolean) => void;

/** One line, or several that backslashes join. It has at least one token. */
export interface Command {
  tokens: Token[];
  firstLine: number;
  lastLine: number;
  /** Where `#` starts a comment. */
  comment?: { line: number; start: number; text: string };
  fault?: "unclosed" | "too-long";
  /** For a command that `Revive` gave; its tokens' columns are then those of `code`. */
  completed?: Completed;
}

const [LF, SPACE, QUOTE, HASH, OPEN, BACKSLASH] = [10, 32, 34, 35, 91, 92];

/** Text pasted from a web page or a word processor has no-break spaces. */
function isBlank(code: number): boolean {
  return code <= SPACE || code === 0xa0;
}

/** `breaks` holds where in `code` each later line starts. */
function tokenise(code: string, firstLine: number, breaks: number[]): Command {
  const command: Command = { tokens: [], firstLine, lastLine: firstLine + breaks.length };
  let row = 0;
  let rowStart = 0;
  const moveTo = (at: number): void => {
    while (row < breaks.length && (breaks[row] ?? 0) <= at) rowStart = breaks[row++] ?? 0;
  };
  for (let at = 0; at < code.length;) {
    const first = code.charCodeAt(at);
    if (isBlank(first)) {
      at++;
      continue;
    }
    moveTo(at);
    const line = firstLine + row;
    const start = at - rowStart;
    if (first === HASH) {
      command.comment = { line, start, text: code.slice(at) };
      break;
    }
    let end = at + 1;
    let text: string;
    const quote = first === QUOTE ? '"' : first === OPEN ? "[" : "";
    if (quote === "") {
      while (end < code.length && !isBlank(code.charCodeAt(end))) end++;
      text = code.slice(at, end);
    } else {
      end = code.indexOf(quote === "[" ? "]" : '"', end);
      while (quote === '"' && end >= 0 && code.charCodeAt(end + 1) === QUOTE)
        end = code.indexOf('"', end + 2);
      if (end < 0) command.fault = "unclosed";
      text = code.slice(at + 1, end < 0 ? undefined : end);
      if (quote === '"') text = text.replaceAll('""', '"');
      end = end < 0 ? code.length : end + 1;
    }
    moveTo(end - 1);
    command.tokens.push({ text, line, start, endLine: firstLine + row, end: end - rowStart, quote });
    at = end;
  }
  return command;
}

/** Reads the commands of a `.th`, a `.th2` or a thconfig one by one. Lines are those of `splitLines`. */
export class Scanner {
  readonly text: string;
  /** Where in `text` the last command starts. */
  offset = 0;
  private at = 0;
  private line = 0;

  constructor(
    text: string,
    private readonly revive?: Revive,
    private readonly onComment?: OnComment,
  ) {
    const clean = text.replaceAll("\x1a", "");
    this.text = clean.includes("\r") ? clean.replace(/\r\n?/g, "\n") : clean;
  }

  /** The next command. With `wanted`, a sticky pattern, commands that do not start with it are passed over unread. */
  next(wanted?: RegExp): Command | null {
    const { text } = this;
    while (this.at < text.length) {
      this.offset = this.at;
      const firstLine = this.line + 1;
      let word = this.at;
      while (isBlank(text.charCodeAt(word)) && text.charCodeAt(word) !== LF) word++;
      let code = this.takeLine();
      let backslash = this.backslashIn(this.offset, code);
      const isComment = text.charCodeAt(word) === HASH;
      if (backslash < 0 && !isComment && wanted) {
        wanted.lastIndex = word;
        if (!wanted.test(text)) continue;
      }

      let joined = "";
      let start = this.offset;
      const breaks: number[] = [];
      while (backslash >= 0 && this.at < text.length) {
        joined += text.slice(start, backslash);
        breaks.push(joined.length);
        start = this.at;
        code = this.takeLine();
        backslash = this.backslashIn(start, code);
      }
      const revived = this.revive?.(text.slice(this.offset, code));
      if (isComment && !revived) {
        this.onComment?.(firstLine, text.slice(word, Math.min(code, word + LIMITS.lineLength)), true);
        continue;
      }
      joined += text.slice(start, backslash < 0 ? code : backslash);
      const tooLong = joined.length > LIMITS.lineLength;
      const command = revived
        ? {
            ...tokenise(revived.code.slice(0, LIMITS.lineLength), firstLine, []),
            completed: revived.completed,
          }
        : tokenise(tooLong ? joined.slice(0, LIMITS.lineLength) : joined, firstLine, breaks);
      if (tooLong) command.fault = "too-long";
      if (command.tokens.length > 0) return command;
    }
    return null;
  }

  /** The last command as it is written, with its comment. */
  get written(): string {
    return this.text.slice(this.offset, Math.min(this.at - 1, this.offset + LIMITS.lineLength));
  }

  /** A scanner that goes on from here, and leaves this one where it is. */
  fork(): Scanner {
    return Object.assign(new Scanner("", this.revive), this);
  }

  /** The first match of a global pattern in what is still to be read. */
  ahead(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  /** Passes over one line, and gives where it ends. */
  private takeLine(): number {
    const found = this.text.indexOf("\n", this.at);
    const end = found < 0 ? this.text.length : found;
    this.at = end + 1;
    this.line++;
    return end;
  }

  /** Where the backslash is that continues a line, or -1. Blanks may follow it. */
  private backslashIn(start: number, end: number): number {
    let last = end - 1;
    while (last >= start && isBlank(this.text.charCodeAt(last))) last--;
    return last >= start && this.text.charCodeAt(last) === BACKSLASH ? last : -1;
  }
}

/** Every command of a text. */
export function scanCommands(text: string, revive?: Revive): Command[] {
  const scanner = new Scanner(text, revive);
  const commands: Command[] = [];
  for (let command; (command = scanner.next());) commands.push(command);
  return commands;
}
