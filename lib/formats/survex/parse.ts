import { LIMITS } from "../../base/limits";
import { detach } from "../../base/text/lines";
import { parseDate } from "../../model/survey/date";
import { joinNames } from "../../model/survey/names";
import { classOf, COMMENT, KEYWORD } from "./characters";
import { type Comments, nextOfInterest, readComment } from "./comments";
import { dateField } from "./date-field";
import { type Name, parseName, plainNameEnd } from "./names";
import type { Include, ParsedFile, Stretch, SurveyPart } from "./parsed";
import { Parsing } from "./parsing";
import { type Block, type OpenPart, Parts } from "./parts";
import { argumentOf, commandOf, fieldsOf, skipBlanks } from "./scanner";
import { applySetting, type Settings } from "./settings";
import { parseTeam } from "./team";

/** Reads an included file, and gives the settings that it leaves behind. */
export type Enter = (include: Omit<Include, "after">) => Settings;

/** Parses one file, which a reading calls `file`, under the settings that it inherits. */
export function parseSurvex(file: string, text: string, settings: Settings, enter: Enter): ParsedFile {
  return new Parser(new Parsing(file, text), settings, enter).parse();
}

class Parser {
  private readonly parts = new Parts();
  private readonly comments: Comments = { qms: [], ticks: [], templateLines: [], caveName: "" };
  private readonly includes: Include[] = [];
  private readonly equates: string[][] = [];
  private readonly joins: string[][] = [];
  private readonly stretches: Stretch[] = [];
  private readonly outer: Block[] = [];
  private block: Block;
  private lastEnded: SurveyPart | null = null;
  /** In interleaved data, whether the next line holds readings. */
  private readingsNext = false;
  private whole = true;

  constructor(
    private readonly parsing: Parsing,
    settings: Settings,
    private readonly enter: Enter,
  ) {
    const { part, stations } = this.parts.at("", 1);
    this.block = { part, stations, name: "", line: 1, settings, date: null };
    this.stretches.push({ line: 1, part, settings, lastEnded: null });
  }

  parse(): ParsedFile {
    this.readLines();
    if (this.outer.length > LIMITS.beginDepth) {
      this.exceed(`the rest of the file is not read: more than ${LIMITS.beginDepth} *begin blocks are open`);
      this.block = this.outer.splice(0)[0] ?? this.block;
    }
    for (let outer; (outer = this.outer.pop()); this.block = outer) {
      const { name, line } = this.block;
      this.parsing.report("unbalanced-block", `this *begin is never ended; add "${`*end ${name}`.trim()}"`, {
        line,
      });
    }
    const parts = this.parts.close();
    const { qms, ticks, templateLines, caveName } = this.comments;
    const first = parts.find((part) => part.begun) ?? null;
    for (const note of [...qms, ...ticks]) if (note.part.path === "") note.beside ??= first;
    const { includes, equates, joins, whole, parsing, block } = this;
    return {
      parts,
      includes,
      equates,
      joins,
      stretches: this.stretches,
      qms,
      ticks,
      templateLines,
      caveName,
      problems: parsing.problems,
      whole,
      after: block.settings,
    };
  }

  /** Most lines are legs or idle comments, and are dealt with in place, without a string made for them. */
  private readLines(): void {
    const { parsing } = this;
    const { text } = parsing;
    let interest = nextOfInterest(text, 0);
    for (let from = 0, end; from < text.length; from = end + 1) {
      end = text.indexOf("\n", from);
      if (end < 0) end = text.length;
      if (end - from > LIMITS.lineLength) {
        this.exceed(`line not read: longer than ${LIMITS.lineLength} characters; split it`);
        interest = nextOfInterest(text, end);
      } else {
        if (interest < end) {
          readComment(
            parsing,
            text.slice(from, end),
            this.block,
            this.lastEnded,
            this.comments,
            this.readingsNext,
          );
          interest = nextOfInterest(text, end);
        }
        const { characters } = this.block.settings;
        const start = skipBlanks(text, from, characters);
        const kind = start < end ? classOf(characters, text.charCodeAt(start)) : COMMENT;
        if (start === end) this.readingsNext = false;
        if (kind & KEYWORD) {
          this.command(text.slice(from, end));
          this.markStretch();
        } else if (!(kind & COMMENT)) this.data(text, start, end);
        if (this.outer.length > LIMITS.beginDepth) return;
      }
      parsing.line++;
    }
  }

  /** Starts a stretch at the next line, if the command on this one has changed the survey or the settings. */
  private markStretch(): void {
    const { block, lastEnded, stretches } = this;
    const { part, settings } = block;
    const last = stretches.at(-1);
    if (last?.part !== part || last.settings !== settings)
      stretches.push({ line: this.parsing.line + 1, part, settings, lastEnded });
  }

  private data(text: string, start: number, end: number): void {
    const { part, stations, settings } = this.block;
    const { stationFields, characters } = settings;
    const readings = this.readingsNext;
    this.readingsNext = settings.interleaved && !readings;
    if (readings || stationFields.length === 0) return;

    let named = true;
    const firstEnd = stationFields[1] === 1 ? plainNameEnd(text, start, settings) : -1;
    const second = firstEnd < 0 ? -1 : skipBlanks(text, firstEnd, characters);
    const secondEnd = second < 0 ? -1 : plainNameEnd(text, second, settings);
    if (secondEnd >= 0) {
      const from = text.slice(start, firstEnd);
      const to = text.slice(second, secondEnd);
      stations.add(from).add(to);
      if (settings.surface) part.surfaceStations.push(from, to);
    } else named = this.anyData(text.slice(start, end));
    if (named && part.legs !== "underground") part.legs = settings.surface ? "surface" : "underground";
  }

  /** Whether the line names a station. */
  private anyData(line: string): boolean {
    const { settings } = this.block;
    const count = (settings.stationFields.at(-1) ?? 0) + 1;
    const fields = fieldsOf(line, 0, settings.characters, count);
    if (fields.length < count || line.startsWith("[")) return false;
    const ends = settings.stationFields.map((i) => this.station(fields[i])).filter((name) => name !== null);
    if (ends.length === 2 && ends.some((name) => name.survey !== "" || name.rooted))
      this.joins.push(ends.map((name) => this.inFile(name)));
    if (settings.surface)
      for (const name of ends) this.partOf(name).part.surfaceStations.push(detach(name.last));
    return ends.length > 0;
  }

  private command(line: string): void {
    const { block } = this;
    const { part, settings } = block;
    const { characters } = settings;
    const command = commandOf(line, characters);
    if (!command) return;
    const { keyword, end } = command;
    this.readingsNext = false;
    switch (keyword) {
      case "fix":
      case "entrance": {
        const typed = this.firstField(line, end);
        const name = keyword === "fix" ? this.station(typed) : parseName(typed, settings);
        if (name) this.partOf(name).part.anchored = true;
        if (name && keyword === "entrance") this.partOf(name).part.marksEntrance = true;
        break;
      }
      case "equate":
        return this.equate(fieldsOf(line, end, characters));
      case "begin": {
        const name = this.firstField(line, end);
        this.outer.push(block);
        this.block = { ...block, name, line: this.parsing.line };
        return this.open(name);
      }
      case "prefix":
        return this.open(this.firstField(line, end));
      case "end":
        return this.end(this.firstField(line, end));
      case "title":
        part.title ||= detach(argumentOf(line, end, characters).replace(/^"|"$/g, "").trim());
        break;
      case "team":
        part.team.push(...parseTeam(argumentOf(line, end, characters)));
        break;
      case "date":
        return this.date(fieldsOf(detach(line), end, characters));
      case "include":
        return this.include(detach(line), end);
      default:
        block.settings = applySetting(settings, keyword, line, end);
    }
  }

  private equate(fields: string[]): void {
    const stations: string[] = [];
    for (const typed of fields) {
      const name = this.station(typed);
      if (name) stations.push(this.inFile(name));
    }
    this.equates.push(stations);
  }

  private include(text: string, from: number): void {
    const { block } = this;
    const { part, date, settings } = block;
    const target = this.firstField(text, from);
    const include = {
      target,
      line: this.parsing.line,
      text,
      path: part.path,
      date,
      before: settings,
      after: settings,
    };
    block.settings = include.after = this.enter(include);
    this.includes.push(include);
  }

  private open(typed: string): void {
    const { block } = this;
    const name = parseName(typed, block.settings);
    if (!name) return;
    const { part, stations } = this.parts.at(this.inFile(name), this.parsing.line);
    if (!part.begun && part.path !== "") {
      part.begun = true;
      part.spelling = detach(name.rooted ? typed.slice(1) : joinNames(block.part.spelling, typed));
      part.line = this.parsing.line;
      part.inheritedDate = block.date;
    }
    block.part = part;
    block.stations = stations;
  }

  private end(name: string): void {
    const outer = this.outer.pop();
    if (!outer)
      return this.parsing.report(
        "unbalanced-block",
        "this *end has no *begin in its file; remove it, or add the *begin",
      );
    const { name: begun, line, part, settings } = this.block;
    const stored = (typed: string): string => JSON.stringify(parseName(typed, settings)).toLowerCase();
    if (name !== begun && stored(name) !== stored(begun)) {
      const wanted = `*end ${begun}`.trim();
      this.parsing.report(
        "unbalanced-block",
        `this *end does not match the *begin on line ${line}; write "${wanted}"`,
      );
    }
    if (part.path !== "") this.lastEnded = part;
    this.block = outer;
  }

  private date(fields: string[]): void {
    const { typed, ofSurveying } = dateField(fields);
    const date = parseDate(typed);
    if (ofSurveying) {
      this.block.part.date ??= date;
      this.block.date = date;
    }
    if (!date && fields.length > 0 && !typed.startsWith("["))
      this.parsing.report(
        "bad-date",
        "this is not a date; write year, month and day, as in *date 2024.07.31",
      );
  }

  private firstField(line: string, from: number): string {
    return fieldsOf(line, from, this.block.settings.characters, 1)[0] ?? "";
  }

  private station(typed = ""): Name | null {
    const name = parseName(typed, this.block.settings);
    if (!name || name.last === "") return null;
    this.partOf(name).stations.add(detach(name.last));
    return name;
  }

  private partOf(name: Name): OpenPart {
    if (name.survey === "" && !name.rooted) return this.block;
    return this.parts.at(this.surveyOf(name), this.parsing.line);
  }

  private surveyOf({ survey, rooted }: Name): string {
    return rooted ? survey : joinNames(this.block.part.path, survey);
  }

  private inFile(name: Name): string {
    return detach(joinNames(this.surveyOf(name), name.last));
  }

  private exceed(message: string): void {
    this.whole = false;
    this.parsing.report("limit-exceeded", message);
  }
}
