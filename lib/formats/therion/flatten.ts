import { extname } from "node:path";
import type { RepositoryFiles } from "../files/files";
import type { Imported } from "../interface/processing";
import { INPUT_EXTENSIONS } from "./file-names";
import { stationIn } from "./names";
import { type Command, Scanner, type Token } from "./scanner";

/** Survey data as one file, which `therion` is given in place of the repository's own. */
export interface Flattened {
  lines: string[];
  /** Where each line came from. */
  origins: { file: string; line: number }[];
  imports: Imported[];
  /** The coordinate system that was asked for the output. */
  system: string | null;
}

/** Blocks that say nothing of where stations are. */
const PASSED_OVER = new Set(["comment", "scrap", "map", "surface", "layout", "lookup"]);
const OUTER =
  /input|source|survey|cent|equate|revise|grade|import|cs|comment|scrap|map|surface|layout|lookup|end/y;
/** In a centreline. A slip in one of these would otherwise cost the whole map. */
const NO_READINGS = new Set([
  "team",
  "explo-team",
  "explo-date",
  "instrument",
  "extend",
  "walls",
  "encoding",
]);
const NEVER_IN_BLOCK = new Set(["survey", "endsurvey", "centreline", "centerline"]);
const SURVEY_OPTIONS = new Set(["-namespace", "-declination", "-entrance"]);
const IMPORTED = /^\.(3d|plt|xyz)$/i;
const DEEPEST = 100;
/** Files that each input the next twice would otherwise fill the memory. */
const MOST_INPUTS = 100_000;

/** With nothing that could end the line or join it to the next. */
export function written(tokens: Token[]): string {
  const words = tokens.map(({ text, quote }) =>
    quote === "[" ? `[${text}]` : quote ? `"${text.replaceAll('"', '""')}"` : text,
  );
  const line = words.join(" ").replace(/\p{Cc}/gu, " ");
  return line.endsWith("\\") ? `${line} #` : line;
}

export function optionsOf(tokens: Token[]): [name: Token, value: Token][] {
  return tokens.flatMap((name, i) => {
    const value = tokens[i + 1];
    return !name.quote && name.text.startsWith("-") && value ? [[name, value]] : [];
  });
}

/** Of a `station` line only `entrance` matters, so that noting or ticking a lead changes nothing here. */
function entranceLine({ tokens }: Command): string | undefined {
  let flag: string | undefined;
  for (let i = 3; i < tokens.length; i++) {
    const { text } = tokens[i]!;
    if (text === "entrance") flag = tokens[i - 1]!.text === "not" && i > 3 ? "not entrance" : text;
    i += text === "attr" ? 2 : text === "explored" ? 1 : 0;
  }
  return flag && `station ${written(tokens.slice(1, 2))} "" ${flag}`;
}

class Flattener {
  readonly data: Flattened = { lines: [], origins: [], imports: [], system: null };
  /** The files that gave something. */
  readonly reached = new Set<string>();
  private readonly open: string[] = [];
  private readonly levels: string[] = [];
  /** In a `centreline` or a `grade`, where every line counts. */
  private block: "centreline" | "grade" | null = null;
  /** The ids that centrelines were given, by which `revise` adds to them. */
  private readonly centrelines = new Set<string>();
  private inputs = 0;
  private incomplete = false;
  private readonly surveys = new Set<string>();
  /** For each line that names a station of another survey, the survey that it stands in. */
  private readonly scopes = new Map<number, string>();

  constructor(private readonly files: RepositoryFiles) {}

  read(path: string, isConfig: boolean): void {
    if (this.open.includes(path) || this.open.length > DEEPEST) return;
    if (this.inputs > MOST_INPUTS) return;
    this.inputs++;
    const text = this.files.results(path) && this.files.text(path)?.text;
    if (!text) return;
    this.open.push(path);
    const scanner = new Scanner(text);
    let until: string | undefined;
    let inConfig = isConfig;
    for (let command; (command = scanner.next(this.block ? undefined : OUTER));) {
      const word = command.tokens[0]!.text.split("#", 1)[0]!;
      const argument = command.tokens[1];
      if (until) until = word === until ? undefined : until;
      else if (word === "comment" || (!this.block && PASSED_OVER.has(word))) until = `end${word}`;
      else if (word === "input") this.input(path, argument, inConfig);
      else if (!inConfig && isConfig && word === "endsource") inConfig = true;
      else if (!inConfig) this.take(path, word, command);
      else if (word === "source" && !argument) inConfig = false;
      else if (word === "source") this.input(path, argument, false);
      else if (word === "cs" && /^[\w:+-]+$/.test(argument?.text ?? "")) this.data.system = argument!.text;
    }
    this.open.pop();
  }

  /** The reading has reported a file that is missing or out of bounds. */
  private input(from: string, target: Token | undefined, isConfig: boolean): void {
    const found = target && this.files.finder.find(from, target.text, ...INPUT_EXTENSIONS);
    if (found?.kind === "file") this.read(found.path, isConfig);
    else this.incomplete = true;
  }

  /** Where a file is missing, the equates and fixes of its stations go with it, and the rest can still be processed. */
  dropLooseEnds(): void {
    if (!this.incomplete || this.data.imports.length > 0) return;
    for (const [at, scope] of this.scopes) {
      const words = this.data.lines[at]!.split(" ");
      const kept = words.filter(
        (word) => !word.includes("@") || this.surveys.has(stationIn(scope, word).survey),
      );
      if (kept.length < words.length)
        this.data.lines[at] = kept[0] === "equate" && kept.length > 2 ? kept.join(" ") : "";
    }
  }

  /** The reading has reported a block that is never ended. */
  endBlocks(): void {
    const ends = [...(this.block ? [`end${this.block}`] : []), ...this.levels.map(() => "endsurvey")];
    for (const end of ends) {
      this.data.lines.push(end);
      this.data.origins.push(this.data.origins.at(-1)!);
    }
  }

  private take(path: string, word: string, command: Command): void {
    const [, second, third] = command.tokens;
    const cannotBeLeg = !third || !!second?.text.match(/^-[a-z]/) || /^-[a-z]/.test(third.text);
    const lacksEnd = this.block && cannotBeLeg && NEVER_IN_BLOCK.has(word);
    if (lacksEnd) this.keep(path, command, this.endBlock());
    this.keep(path, command, this.lineFor(path, word, command));
  }

  private endBlock(): string | undefined {
    const { block } = this;
    this.block = null;
    return block ? `end${block}` : undefined;
  }

  private get scope(): string {
    return this.levels.filter(Boolean).join(".");
  }

  private keep(path: string, { firstLine }: Command, line: string | undefined): void {
    if (line === undefined) return;
    this.reached.add(this.files.nameOf(path));
    if (/^(equate|fix|station) /.test(line) && line.includes("@"))
      this.scopes.set(this.data.lines.length, this.scope);
    this.data.lines.push(line);
    this.data.origins.push({ file: this.files.nameOf(path), line: firstLine });
  }

  private lineFor(path: string, word: string, command: Command): string | undefined {
    const { tokens } = command;
    if (word === "import") return this.importLine(path, tokens);
    if (/^end(centreline|centerline|grade|revise)$/.test(word)) return this.endBlock();
    if (this.block) {
      if (word === "station") return entranceLine(command);
      return NO_READINGS.has(word) ? undefined : written(tokens);
    }
    const options = optionsOf(tokens.slice(2));
    switch (word) {
      case "centreline":
      case "centerline":
        this.block = "centreline";
        for (const [name, id] of optionsOf(tokens))
          if (name.text === "-id") this.centrelines.add(stationIn(this.scope, id.text).full);
        return written(tokens);
      case "grade":
        this.block = "grade";
        return written(tokens);
      case "revise":
        if (!this.centrelines.has(stationIn(this.scope, tokens[1]?.text ?? "").full)) return undefined;
        // With options it is one line. Without, it opens the centreline again.
        if (tokens.length === 2) this.block = "centreline";
        return written(tokens);
      case "survey": {
        const unnamed = options.some(([name, value]) => name.text === "-namespace" && value.text === "off");
        this.levels.push(unnamed ? "" : (tokens[1]?.text ?? ""));
        this.surveys.add(this.scope);
        const kept = options.filter(([name]) => SURVEY_OPTIONS.has(name.text));
        return written([...tokens.slice(0, 2), ...kept.flat()]);
      }
      case "endsurvey":
        return this.levels.pop() === undefined ? undefined : word;
      default:
        return word === "equate" ? written(tokens) : undefined;
    }
  }

  private importLine(from: string, [, target, ...rest]: Token[]): string | undefined {
    const found = target && this.files.finder.find(from, target.text, ".3d");
    if (found?.kind !== "file" || !this.files.results(found.path)) return undefined;
    const extension = extname(found.path);
    const imported: Imported = {
      path: found.path,
      copy: `import-${this.data.imports.length}${IMPORTED.test(extension) ? extension.toLowerCase() : ""}`,
      survey: this.scope,
      filter: optionsOf(rest).find(([name]) => name.text === "-filter")?.[1].text ?? "",
    };
    this.data.imports.push(imported);
    this.reached.add(this.files.nameOf(found.path));
    return `import ${imported.copy} ${written(rest)}`;
  }
}

/**
 * Just the survey data that a top-level file reaches, as one file for `therion`. It names no file of the repository,
 * so `therion` can neither trip on an input that we follow or forgive, nor be led anywhere by one.
 */
export function flatten(
  files: RepositoryFiles,
  path: string,
  isConfig: boolean,
): { data: Flattened; reached: string[] } {
  const flattener = new Flattener(files);
  flattener.read(path, isConfig);
  flattener.endBlocks();
  flattener.dropLooseEnds();
  return { data: flattener.data, reached: [...flattener.reached] };
}
