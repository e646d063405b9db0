import type { ProblemCode } from "../problems/codes";
import { problem } from "../problems/problem";
import { LIMITS } from "../repository/limits";
import { clip, detach, splitLines } from "../text/lines";
import { classOf, COMMENT, KEYWORD } from "./characters";
import { parseDate, type SurveyDate } from "./date";
import { joinNames, type Name, parseName } from "./names";
import type { Include, ParsedFile, SurveyPart } from "./parsed";
import { parseQmLine } from "./qm-line";
import { commandOf, commentStart, fieldsOf, skipBlanks } from "./scanner";
import { applySetting, SETTING_KEYWORDS, type Settings } from "./settings";
import { parseTeam } from "./team";
import { wrappedDescription } from "./wrapped";

/** Reads an included file, and gives the settings that it leaves behind. */
export type Enter = (include: Omit<Include, "after">) => Settings;

interface Block {
  /** As typed after `*begin`. */
  name: string;
  line: number;
  part: SurveyPart;
  settings: Settings;
  date: SurveyDate | null;
}

const EXCERPT_LINES = 4;
const SHOWN_LENGTH = 1000;
const MAY_MATTER = /qm|cave|area/i;
const HEADER = /^[\s;]*(cave|area(?: in cave)?(?: ?\/ ?QM)?)\s*:/i;

/** Parses one file, which a reading calls `file`, under the settings that it inherits. */
export function parseSurvex(file: string, text: string, settings: Settings, enter: Enter): ParsedFile {
  return new Parser(file, splitLines(text), settings, enter).parse();
}

class Parser {
  private readonly out: ParsedFile;
  private readonly parts = new Map<string, { part: SurveyPart; stations: Set<string> }>();
  private readonly outer: Block[] = [];
  private block: Block;
  private lastEnded: SurveyPart | null = null;
  /** In interleaved data, whether the next line holds readings. */
  private readingsNext = false;
  private line = 1;

  constructor(
    private readonly file: string,
    private readonly lines: string[],
    settings: Settings,
    private readonly enter: Enter,
  ) {
    this.block = { name: "", line: 1, part: this.entry("").part, settings, date: null };
    this.out = {
      parts: [],
      includes: [],
      equates: [],
      qms: [],
      ticks: [],
      templateLines: [],
      caveName: "",
      problems: [],
      whole: true,
      after: settings,
    };
  }

  parse(): ParsedFile {
    for (const text of this.lines) {
      if (text.length <= LIMITS.lineLength) this.read(text);
      else this.exceed(`line not read: longer than ${LIMITS.lineLength} characters; split it`);
      if (this.outer.length > LIMITS.beginDepth) {
        this.exceed(
          `the rest of the file is not read: more than ${LIMITS.beginDepth} *begin blocks are open`,
        );
        this.block = this.outer.splice(0)[0] ?? this.block;
        break;
      }
      this.line++;
    }
    for (let outer; (outer = this.outer.pop()); this.block = outer) {
      const end = `*end ${this.block.name}`.trim();
      this.report("unbalanced-block", `this *begin is never ended; add "${end}"`, undefined, this.block.line);
    }
    for (const { part, stations } of this.parts.values()) {
      part.stations = Array.from(stations, detach);
      this.out.parts.push(part);
    }
    const first = this.out.parts.find((part) => part.begun) ?? null;
    for (const note of [...this.out.qms, ...this.out.ticks]) if (note.part.path === "") note.beside ??= first;
    this.out.after = this.block.settings;
    return this.out;
  }

  private read(text: string): void {
    const { characters } = this.block.settings;
    const start = skipBlanks(text, 0, characters);
    if (start === text.length) {
      this.readingsNext = false;
      return;
    }
    const kind = classOf(characters, text.charCodeAt(start));
    if (MAY_MATTER.test(text)) {
      const comment = commentStart(text, characters);
      if (comment >= 0) this.comment(detach(text), comment + 1, comment === start);
      else if (/^qm\d/i.test(text.slice(start, start + 3))) this.uncommented(text, start);
    }
    if (kind & COMMENT) return;
    const command = kind & KEYWORD ? commandOf(text, characters) : null;
    if (command) this.command(command.keyword, text, command.end);
    else this.data(text, start);
  }

  private data(text: string, start: number): void {
    const { part, settings } = this.block;
    const readings = this.readingsNext;
    this.readingsNext = settings.interleaved && !readings;
    const last = settings.stationFields.at(-1);
    if (readings || last === undefined) return;
    const fields = fieldsOf(text, start, settings.characters, last + 1);
    if (fields.length <= last || fields[0]?.startsWith("[")) return;
    for (const index of settings.stationFields) {
      const name = this.station(fields[index]);
      if (!name) continue;
      if (part.legs !== "underground") part.legs = settings.surface ? "surface" : "underground";
      if (name.survey !== "" || name.rooted) part.borrowed.push(this.inFile(name));
    }
  }

  private command(keyword: string, text: string, from: number): void {
    const { block } = this;
    const { part, settings } = block;
    const fields = (most?: number): string[] => fieldsOf(text, from, settings.characters, most);
    const argument = (): string => {
      const comment = commentStart(text, settings.characters);
      return text.slice(from, comment < 0 ? undefined : comment).trim();
    };
    this.readingsNext = false;
    if (SETTING_KEYWORDS.has(keyword)) {
      const words = fields().map((field) => field.toLowerCase());
      block.settings = applySetting(settings, keyword, words, text.slice(from));
    } else if (keyword === "fix" || keyword === "entrance") {
      const [typed = ""] = fields(1);
      const name = keyword === "fix" ? this.station(typed) : parseName(typed, settings);
      if (name) this.entry(this.surveyOf(name)).part.anchored = true;
    } else if (keyword === "equate") {
      this.out.equates.push(
        fields()
          .flatMap((typed) => this.station(typed) ?? [])
          .map((name) => this.inFile(name)),
      );
    } else if (keyword === "begin") {
      const [name = ""] = fields(1);
      this.outer.push(block);
      this.block = { ...block, name, line: this.line, part: this.open(name) };
    } else if (keyword === "end") this.end(fields(1)[0] ?? "");
    else if (keyword === "prefix") block.part = this.open(fields(1)[0] ?? "");
    else if (keyword === "title") part.title ||= detach(argument().replace(/^"|"$/g, "").trim());
    else if (keyword === "team") part.team.push(...parseTeam(argument()).map(detach));
    else if (keyword === "date") this.date(fields().map(detach));
    else if (keyword === "include") {
      const target = detach(fields(1)[0] ?? "");
      const include = {
        target,
        line: this.line,
        text: detach(text),
        path: part.path,
        date: block.date,
        before: settings,
      };
      block.settings = this.enter(include);
      this.out.includes.push({ ...include, after: block.settings });
    }
  }

  private open(typed: string): SurveyPart {
    const name = parseName(typed, this.block.settings);
    if (!name) return this.block.part;
    const { part } = this.entry(this.inFile(name));
    if (part.begun || part.path === "") return part;
    const spelling = detach(name.rooted ? typed.slice(1) : joinNames(this.block.part.spelling, typed));
    return Object.assign(part, { begun: true, spelling, line: this.line, inheritedDate: this.block.date });
  }

  private end(name: string): void {
    const outer = this.outer.pop();
    if (!outer)
      return this.report(
        "unbalanced-block",
        "this *end has no *begin in its file; remove it, or add the *begin",
      );
    const { name: begun, line, part, settings } = this.block;
    const [opened, closed] = [begun, name].map((typed) =>
      JSON.stringify(parseName(typed, settings)).toLowerCase(),
    );
    if (opened !== closed)
      this.report(
        "unbalanced-block",
        `this *end closes the *begin on line ${line}; write "${`*end ${begun}`.trim()}"`,
      );
    if (part.path !== "") this.lastEnded = part;
    this.block = outer;
  }

  private date(fields: string[]): void {
    const date = parseDate(fields);
    if (date) this.block.part.date ??= date;
    this.block.date = date;
    if (!date && fields.length > 0 && !fields[0]?.startsWith("["))
      this.report("bad-date", "this is not a date; write year, month and day, as in *date 2024.07.31");
  }

  private comment(text: string, from: number, alone: boolean): void {
    const { part, settings, date } = this.block;
    const fields = parseQmLine(text, from);
    if (!fields) {
      const header = alone ? HEADER.exec(text.slice(from)) : null;
      const value = header ? clip(text.slice(from + header[0].length).trim(), 200) : "";
      if (header?.[1]?.toLowerCase() === "cave") this.out.caveName ||= value;
      else part.area ||= value;
      return;
    }
    const note = { line: this.line, text, part, beside: part.path === "" ? this.lastEnded : null };
    if (fields.kind === "template") this.out.templateLines.push(this.line);
    else if (fields.kind === "tick")
      this.out.ticks.push({ ...note, name: fields.name, completion: fields.text });
    else if (fields.kind === "garbled") {
      const message = `not read as a QM: ${fields.cause}; write ";QM1 A survey.station - description"`;
      this.report("garbled-qm", message, fields.start + 1);
    } else {
      const firstLine = Math.max(1, this.line - EXCERPT_LINES);
      const lines = this.lines
        .slice(firstLine - 1, this.line + EXCERPT_LINES)
        .map((line) => clip(line, SHOWN_LENGTH));
      this.out.qms.push({
        ...note,
        fields,
        description: clip(
          wrappedDescription(fields, this.lines, this.line, settings.characters),
          LIMITS.lineLength,
        ),
        date: date === part.inheritedDate ? null : date,
        truncate: settings.truncate,
        excerpt: { firstLine, lines },
      });
    }
  }

  /** A station may be called `qm1`, so only a line with a grade and a resolution is taken for a slip. */
  private uncommented(text: string, start: number): void {
    const fields = parseQmLine(text, start);
    if (
      fields?.kind === "qm" &&
      /^[a-z]$/i.test(fields.grade.text) &&
      /[a-z].*\./i.test(fields.nearest.text.slice(0, 200))
    )
      this.report("garbled-qm", `not read as a QM: it is not a comment; put ";" in front`, start + 1);
  }

  private station(typed = ""): Name | null {
    const name = parseName(typed, this.block.settings);
    if (!name || name.last === "") return null;
    this.entry(this.surveyOf(name)).stations.add(name.last);
    return name;
  }

  private surveyOf({ survey, rooted }: Name): string {
    return rooted ? survey : joinNames(this.block.part.path, survey);
  }

  private inFile(name: Name): string {
    return detach(joinNames(this.surveyOf(name), name.last));
  }

  private entry(path: string): { part: SurveyPart; stations: Set<string> } {
    let entry = this.parts.get(path);
    if (!entry) {
      const part: SurveyPart = {
        path: detach(path),
        spelling: "",
        line: this.line,
        begun: false,
        title: "",
        date: null,
        inheritedDate: null,
        team: [],
        area: "",
        stations: [],
        borrowed: [],
        legs: "none",
        anchored: false,
      };
      this.parts.set(path, (entry = { part, stations: new Set() }));
    }
    return entry;
  }

  private exceed(message: string): void {
    this.out.whole = false;
    this.report("limit-exceeded", message);
  }

  private report(code: ProblemCode, message: string, column?: number, line = this.line): void {
    const { problems } = this.out;
    const place = { file: this.file, line, text: clip(this.lines[line - 1] ?? "", SHOWN_LENGTH), column };
    if (problems.length < LIMITS.problemsPerFile) problems.push(problem(code, place, detach(message)));
    else if (problems.length === LIMITS.problemsPerFile)
      problems.push(
        problem(
          "limit-exceeded",
          place,
          `more than ${LIMITS.problemsPerFile} problems in this file; the rest are not listed`,
        ),
      );
  }
}
