import { LIMITS } from "../../base/limits";
import { closest } from "../../base/text/closest";
import { splitLines } from "../../base/text/lines";
import { joinNames } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import { type DataLine, yearIn } from "../interface/data-line";
import { resolveInclude } from "./include";
import { parseName } from "./names";
import { commandOf, fieldsOf } from "./scanner";
import { applySetting, DEFAULT_SETTINGS, type Settings } from "./settings";

/** One reading of a file, as a file of the copy. A file that is included twice is copied twice. */
export interface CopiedFile {
  file: string;
  /** Each line in its place: as text, or as its index among the data lines. */
  rows: (string | number)[];
}

/** The commands that say how legs are read. */
const OF_LEGS =
  "alias calibrate cartesian case data declination default infer prefix set truncate units".split(" ");
const HARMLESS = new Set("copyright flags instrument ref require sd solve team title".split(" "));
/** Fewer fields than two stations and a reading make no leg. */
const LEG_FIELDS = 3;

type Meaning = Partial<Omit<DataLine, "file" | "line">>;

/** What `*end` puts back. */
interface Block {
  survey: string;
  settings: Settings;
  /** The `*data` style. */
  style: string;
}

export function copyName(index: number): string {
  return `part-${index}.svx`;
}

/** A word that the program rejects may be a slip for a setting. */
function governedBy(word: string): DataLine["governs"] {
  return /^[a-z]{3,}$/i.test(word) && closest(word, OF_LEGS) ? "leg" : undefined;
}

/**
 * The lines that cavern reads from a top-level file. Includes and blocks are as the reading takes them, so the copy
 * has no include that is missing or in the wrong letter case, and no block that is not ended.
 */
export class SurvexLines {
  readonly lines: DataLine[] = [];
  readonly copies: CopiedFile[] = [];
  hasUnreadData = false;
  private readonly chain: string[] = [];
  private readonly dates: DataLine[] = [];
  private block: Block = { survey: "", settings: DEFAULT_SETTINGS, style: "normal" };
  /** The survey that a name with a leading `\` starts from. */
  private root = "";
  private datesGiveDeclination = false;
  /** In interleaved data: the station that the next leg starts at, and its readings once they have come. */
  private traverse: { stations: string[]; readings?: DataLine } | null = null;

  constructor(
    private readonly files: RepositoryFiles,
    top: string,
  ) {
    this.read(top);
    if (this.datesGiveDeclination) for (const date of this.dates) date.governs = "leg";
  }

  private read(path: string): void {
    if (this.copies.length >= LIMITS.filesRead) throw new Error("files are included too many times over");
    const file = this.files.nameOf(path);
    const rows: CopiedFile["rows"] = [];
    this.copies.push({ file, rows });
    const add = (text: string, meaning: Meaning): DataLine => {
      const line: DataLine = { file, line: rows.length + 1, text, role: "other", stations: [], ...meaning };
      rows.push(this.lines.push(line) - 1);
      return line;
    };
    const [outerRoot, outerSurvey] = [this.root, this.block.survey];
    const open: { outer: Block; end: string }[] = [];
    const end = (): void => {
      const begun = open.pop();
      if (!begun) return void rows.push("");
      add(begun.end, { role: "end" });
      this.block = begun.outer;
    };
    this.root = outerSurvey;
    this.chain.push(path);
    for (const text of splitLines((this.files.results(path) && this.files.text(path)?.text) ?? "")) {
      const { characters } = this.block.settings;
      const command = commandOf(text, characters);
      const fields = fieldsOf(text, command?.end ?? 0, characters);
      if (command || text.trim() === "") this.traverse = null;
      if (!command) {
        if (fields.length === 0) rows.push(text);
        else this.data(fields, add(text, {}));
        continue;
      }
      const { keyword } = command;
      const mark = text.slice(0, command.end - keyword.length);
      const [first = ""] = fields;
      if (keyword === "include") this.include(first, (name) => rows.push(name && `${mark}include "${name}"`));
      else if (keyword === "end") end();
      // Exports move nothing, and would be faulted for each station that is left out.
      else if (keyword === "export") rows.push("");
      else if (keyword === "begin") {
        add(text, { role: "begin" });
        open.push({ outer: this.block, end: `${mark}end ${first}` });
        this.block = { ...this.block, survey: this.inFull(first) ?? this.block.survey };
      } else {
        const line = add(text, this.command(keyword, fields, mark));
        if (keyword === "date") this.dates.push(line);
        this.block.settings = applySetting(this.block.settings, keyword, text, command.end);
      }
    }
    while (open.length > 0) end();
    this.chain.pop();
    [this.root, this.block.survey] = [outerRoot, outerSurvey];
  }

  /** `write` is given the name to include, which is empty where there is nothing to. */
  private include(target: string, write: (name: string) => void): void {
    const included = resolveInclude(this.files, this.chain, target);
    if (included && "path" in included) {
      write(copyName(this.copies.length));
      return this.read(included.path);
    }
    const unread =
      included?.code === "unread-format" && this.files.finder.locate(this.chain.at(-1)!, target, ".svx");
    const path = unread && unread.kind === "file" ? unread.path : "";
    this.hasUnreadData ||= path !== "";
    write(path);
  }

  private command(keyword: string, fields: string[], mark: string): Meaning {
    const first = fields[0]?.toLowerCase();
    if (keyword === "data" && first) this.block.style = first;
    if (keyword === "prefix") this.block.survey = this.inFull(fields[0] ?? "") ?? this.block.survey;
    if (keyword === "declination" && first === "auto") this.datesGiveDeclination = true;
    switch (keyword) {
      case "equate":
        return { role: "equate", stations: this.stations(fields) };
      case "fix":
        return { role: "fix", stations: this.stations(fields.slice(0, 1)) };
      case "entrance":
        return { role: "mention", stations: this.stations(fields.slice(0, 1)) };
      case "cs":
        return { governs: "fix" };
      case "date": {
        const year = yearIn(fields.join(" "));
        return { simpler: year && `${mark}date ${year}` };
      }
      default:
        return { governs: HARMLESS.has(keyword) ? undefined : governedBy(keyword) };
    }
  }

  private data(fields: string[], line: DataLine): void {
    const { traverse, block } = this;
    const { stationFields, interleaved } = block.settings;
    if (block.style === "ignore") return;
    line.governs = governedBy(fields[0]!);
    if (interleaved && traverse && !traverse.readings) {
      traverse.readings = Object.assign(line, {
        role: "leg",
        stations: [...traverse.stations],
        isInterleaved: true,
      });
      return;
    }
    const named = this.stations(
      block.style === "passage" ? fields.slice(0, 1) : stationFields.map((at) => fields[at] ?? ""),
    );
    const isLeg =
      !interleaved && block.style !== "passage" && block.style !== "nosurvey" && fields.length >= LEG_FIELDS;
    Object.assign(line, { role: isLeg ? "leg" : "mention", stations: named });
    traverse?.readings?.stations.push(...named);
    if (interleaved) this.traverse = { stations: named };
  }

  private stations(typed: string[]): string[] {
    return typed.flatMap((each) => this.inFull(each) ?? []);
  }

  private inFull(typed: string): string | undefined {
    const name = parseName(typed, this.block.settings);
    if (!name) return undefined;
    return joinNames(name.rooted ? this.root : this.block.survey, joinNames(name.survey, name.last));
  }
}
