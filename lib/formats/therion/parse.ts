import { LIMITS } from "../../base/limits";
import { CentrelineParser, type DataRow } from "./centreline";
import type { CentrelineSettings, Item, Line, ParsedFile, Within } from "./parsed";
import { kept, option, Parsing } from "./parsing";
import { type Command, type OnComment, type Revive, Scanner } from "./scanner";
import { pointOptions, ScrapParser } from "./scrap";

/** Most of a drawing is lines and their coordinates, which are never tokenised. */
const IN_SCRAP =
  /point[ \t\xa0]+\S+[ \t\xa0]+\S+[ \t\xa0]+["[]?(?:station|continuation|label|remark)|(?:end)?(?:scrap|survey)|comment|input|revise/y;
/** Blocks that hold no leads, and may hold MetaPost or TeX. */
const SKIPPED = new Map(
  ["comment", "layout", "lookup", "map", "surface", "grade", "code"].map((word) => [
    word,
    new RegExp(`end${word}(?!\\S)`, "y"),
  ]),
);

const REVISE_OR_ITS_END = /^[ \t]*(end)?revise(?!\S)/gm;

/** `surface top` is a line of a layout, which may be in a file by itself. */
function opensSkipped({ tokens }: Command, word: string): boolean {
  return SKIPPED.has(word) && !(word === "surface" && /^(?:top|bottom|off)$/.test(tokens[1]?.text ?? ""));
}

/** Only these commands can make a lead. After the readings of a leg, anything may be written. */
function isMeantAsLead({ tokens }: Command, word: string): boolean {
  return /^(?:station|point|revise)$/.test(word) && tokens.some(({ text }) => text.includes("continuation"));
}

/** Follows a parse, for what the parsed file does not keep. */
export interface Listener {
  comment: OnComment;
  /** Called after each command of a survey, with the items so far. */
  command(command: Command, items: readonly Item[], row?: DataRow, scrap?: ScrapParser): void;
}

class Parser {
  readonly items: Item[] = [];
  readonly inline: string[] = [];
  private centreline?: CentrelineParser;
  private scrap?: ScrapParser;
  /** Where this file began the centreline or scrap that is open. */
  private block?: Line & { word: string };
  private readonly surveys: Line[] = [];
  private inlineFrom?: number;

  constructor(
    private readonly parsing: Parsing,
    private readonly within: Within,
    /** For the block of a `revise`: that command, and how the centreline that it names was left. */
    private readonly revising?: { command: Command; settings: CentrelineSettings },
  ) {
    if (within === "centreline") this.beginCentreline(revising?.command, revising?.settings);
    if (within === "scrap") this.beginScrap();
  }

  run(listener?: Listener): void {
    const { parsing } = this;
    for (let command; (command = parsing.scanner.next(this.scrap && IN_SCRAP));) {
      const word = command.tokens[0]?.text ?? "";
      if (word === "endrevise" && this.revising) break;
      if (command.fault === "too-long") {
        const message = `only the first ${LIMITS.lineLength} characters of this command are read`;
        parsing.report("limit-exceeded", parsing.lineOf(command), message);
      } else if (command.fault && isMeantAsLead(command, word)) this.unclosed(command);
      if (word === "comment" || (!this.centreline && !this.scrap && opensSkipped(command, word)))
        this.skip(command, word);
      else if (this.within === "config" && this.inlineFrom === undefined) this.setting(command, word);
      else {
        this.data(command, word);
        listener?.command(command, this.items, this.centreline?.rowOf(command), this.scrap);
        if (command.comment) listener?.comment(command.firstLine, command.comment.text, false);
      }
    }
    this.endAtEndOfFile();
    for (const begun of this.surveys) {
      parsing.report("unbalanced-block", begun, "this survey is never ended; add endsurvey");
      this.items.push({ kind: "endsurvey" });
    }
  }

  /** Therion lets a quote run to the end of the line. */
  private unclosed(command: Command): void {
    const { parsing } = this;
    const at = parsing.lineOf(command);
    const last = command.tokens.at(-1);
    if (last?.quote === "[") return parsing.report("garbled-qm", at, "a bracket is not closed; close it");
    const isFlagged = command.tokens.slice(0, -1).some(({ text }) => text.startsWith("continuation"));
    const effect = isFlagged
      ? "the rest of the line is taken for text"
      : '"continuation" is taken for text and makes no lead';
    parsing.warn("garbled-qm", at, `a quote is not closed, so ${effect}; close it`);
  }

  private skip(command: Command, word: string): void {
    const begun = this.parsing.lineOf(command);
    for (let next; (next = this.parsing.scanner.next(SKIPPED.get(word)));)
      if (next.tokens[0]?.text === `end${word}`) return;
    const message = `this ${word} is never ended, so the rest of the file is not read; add end${word}`;
    this.parsing.warn("unbalanced-block", begun, message);
  }

  /** A thconfig's other commands, `system` among them, are passed over. */
  private setting(command: Command, word: string): void {
    const name = kept(command.tokens[1]);
    if (word === "input") this.input(command, "config");
    else if (word === "source" && command.tokens.length > 1) this.input(command, "survey");
    else if (word === "source") this.inlineFrom = this.parsing.scanner.offset;
    else if (word === "select" || word === "unselect") {
      const recursive = option(command, "-recursive") !== "off";
      this.items.push({ kind: "select", name, selected: word === "select", recursive });
    }
  }

  private data(command: Command, word: string): void {
    const { parsing, items } = this;
    switch (word) {
      case "input":
        return this.input(command, this.centreline ? "centreline" : this.scrap ? "scrap" : "survey");
      case "survey":
        this.endBlock(false);
        this.surveys.push(parsing.lineOf(command));
        return void items.push({
          kind: "survey",
          name: kept(command.tokens[1]),
          title: option(command, "-title") ?? "",
          namespace: option(command, "-namespace") !== "off",
          entrance: option(command, "-entrance") ?? "",
          line: command.firstLine,
        });
      case "endsurvey":
        this.endBlock(false);
        if (this.surveys.pop()) return void items.push({ kind: "endsurvey" });
        return parsing.report(
          "unbalanced-block",
          parsing.lineOf(command),
          "no survey is open here; remove this line",
        );
      case "centreline":
      case "centerline":
      case "scrap":
        this.endBlock(false);
        this.block = { ...parsing.lineOf(command), word };
        return word === "scrap" ? this.beginScrap(command) : this.beginCentreline(command);
      case "endcentreline":
      case "endcenterline":
      case "endscrap":
        return this.endBlock(true);
      case "endsource": {
        const { text, offset } = parsing.scanner;
        if (this.inlineFrom !== undefined)
          this.inline.push(text.slice(text.indexOf("\n", this.inlineFrom) + 1, offset));
        this.inlineFrom = undefined;
        return;
      }
      case "encoding":
        return;
    }
    if (this.centreline) this.centreline.add(command, word);
    else if (word === "revise") this.revise(command);
    else if (this.scrap) {
      if (word === "point") this.scrap.point(command);
    } else if (word === "equate") items.push({ kind: "equate", stations: command.tokens.slice(1).map(kept) });
    else if (word === "import")
      items.push({
        kind: "import",
        ...parsing.lineOf(command),
        target: kept(command.tokens[1]),
        filter: option(command, "-filter") ?? "",
        surveys: option(command, "-surveys") ?? "create",
      });
    else if (/^(?:station|point)$/.test(word) && command.tokens.some(({ text }) => text === "continuation")) {
      const message = `this continuation is not listed; move it into a ${word === "point" ? "scrap" : "centreline"}`;
      parsing.report("garbled-qm", parsing.lineOf(command), message);
    }
  }

  private input(command: Command, within: Within): void {
    this.items.push({
      kind: "input",
      ...this.parsing.lineOf(command),
      target: kept(command.tokens[1]),
      within,
    });
  }

  private revise(command: Command): void {
    const { parsing } = this;
    const { file, scanner } = parsing;
    const block = scanner.ahead(REVISE_OR_ITS_END)?.[1] ? scanner.fork() : undefined;
    this.items.push({
      kind: "revise",
      ...parsing.lineOf(command),
      id: kept(command.tokens[1]),
      title: option(command, "-title"),
      point: pointOptions(parsing, command),
      readBlock:
        block &&
        ((settings) => {
          const own = new Parsing(file, block.fork());
          const parser = new Parser(own, "centreline", { command, settings });
          parser.run();
          return { items: parser.items, problems: own.problems };
        }),
    });
    if (block) this.skip(command, "revise");
  }

  private beginCentreline(command?: Command, settings?: CentrelineSettings): void {
    this.centreline = new CentrelineParser(this.parsing, settings);
    if (command) this.centreline.begin(command);
    this.items.push(this.centreline.centreline);
  }

  private beginScrap(command?: Command): void {
    this.scrap = new ScrapParser(this.parsing, command);
    this.items.push(this.scrap.scrap);
  }

  /** Therion lets the end of a file end a scrap or centreline, though not a survey. */
  private endAtEndOfFile(): void {
    const { block } = this;
    if (block && this.surveys.length === 0)
      this.parsing.warn("unbalanced-block", block, `this ${block.word} is never ended; add end${block.word}`);
    this.endBlock(this.surveys.length === 0);
  }

  private endBlock(properly: boolean): void {
    const { block } = this;
    if (block && !properly)
      this.parsing.report(
        "unbalanced-block",
        block,
        `this ${block.word} is never ended; add end${block.word}`,
      );
    this.scrap?.end();
    this.block = this.centreline = this.scrap = undefined;
  }
}

/** Parses a `.th`, a `.th2` or a thconfig. It never throws. */
export function parseTherion(
  { path, file }: Pick<ParsedFile, "path" | "file">,
  text: string,
  within: Within,
  revive?: Revive,
  listener?: Listener,
): ParsedFile {
  const parsing = new Parsing(file, new Scanner(text, revive, listener?.comment.bind(listener)));
  const parser = new Parser(parsing, within);
  parser.run(listener);
  return { path, file, within, items: parser.items, problems: parsing.problems, inline: parser.inline };
}
