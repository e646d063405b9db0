import { detach } from "../../base/text/lines";
import { parseDate } from "../../model/survey/date";
import { withAffixes } from "./names";
import type { Centreline, CentrelineSettings, StationNote } from "./parsed";
import { affixesOption, kept, option, type Parsing } from "./parsing";
import type { Command, Token } from "./scanner";

const SAMPLE_LEGS = 8;
const FLAG =
  /^(?:entrance|continuation|air-draught(?::(?:winter|summer))?|sink|spring|doline|dig|arch|overhang|fixed)$/;
const READ = new Set(
  "date explo-date team station fix equate station-names flags cs data break group endgroup".split(" "),
);
/** Commands that say nothing of leads or stations. Any other first word starts a line of data. */
const OTHER = new Set(
  "explo-team instrument infer declination grid-angle sd grade units calibrate mark walls vthreshold extend copyright author title id attr".split(
    " ",
  ),
);

const DEFAULT_SETTINGS: CentrelineSettings = {
  layout: [["from", "to"]],
  dimensions: false,
  affixes: ["", ""],
  surface: false,
  onEarth: false,
};

/** `!` makes a line data, even if its first station is called `date` or the like. */
function withoutDataMark(tokens: Command["tokens"]): Command["tokens"] {
  const [first, ...rest] = tokens;
  if (!first?.text.startsWith("!")) return tokens;
  return first.text === "!" ? rest : [{ ...first, text: first.text.slice(1) }, ...rest];
}

function namesSystem(cs: string | undefined): boolean {
  return cs !== undefined && cs.toLowerCase() !== "local";
}

function coordinate(typed: string): string {
  return Number.isFinite(Number(typed)) ? String(Number(typed)) : typed;
}

/** A line of data. */
export interface DataRow {
  /** In the order typed, without the anonymous end of a splay. */
  stations: string[];
  /** What `data` calls each of the `fields`. */
  readings: readonly string[];
  fields: readonly Token[];
  /** What follows the readings that `data` names. */
  rest: Token[];
}

function isStation(reading: string | undefined): boolean {
  return reading === "from" || reading === "to" || reading === "station";
}

function isAnonymous(name: string): boolean {
  return name === "-" || name === "." || name === "";
}

/** Reads the commands between `centreline` and `endcentreline`. */
export class CentrelineParser {
  readonly centreline: Centreline = {
    kind: "centreline",
    settings: DEFAULT_SETTINGS,
    date: null,
    team: [],
    stations: new Set(),
    sample: [],
    underground: false,
    fixed: [],
    equates: [],
    joins: [],
    surfaceStations: [],
    notes: [],
  };
  private readonly groups: CentrelineSettings[] = [];
  private row = 0;
  /** The last line of data, and what `data` calls its fields. */
  private lastData?: Command;
  private readings: string[] = [];
  private surveyed = false;

  constructor(
    private readonly parsing: Parsing,
    settings = DEFAULT_SETTINGS,
  ) {
    this.centreline.settings = { ...settings };
  }

  /** Takes the options of the `centreline` or `revise` command. Therion allows no team, data or station among them. */
  begin(command: Command): void {
    const { centreline } = this;
    const { settings } = centreline;
    centreline.id = option(command, "-id");
    settings.affixes = affixesOption(command) ?? settings.affixes;
    settings.onEarth ||= namesSystem(option(command, "-cs"));
    for (const name of ["-explo-date", "-date"]) {
      const typed = option(command, name);
      if (typed !== undefined) this.date(command, name === "-date", typed.split(" ")[0] ?? "");
    }
  }

  add(command: Command, word: string): void {
    const { centreline } = this;
    const { settings } = centreline;
    if (!READ.has(word)) {
      if (OTHER.has(word)) return;
      this.lastData = command;
      this.readings = settings.layout[this.row++ % settings.layout.length] ?? [];
      if (!settings.dimensions) this.data(command);
      return;
    }
    const words = command.tokens.slice(1).map(({ text }) => text);
    switch (word) {
      case "date":
      case "explo-date":
        return this.date(command, word === "date", words[0] ?? "");
      case "team":
        // A slash marks where the surname starts.
        return void centreline.team.push(detach((words[0] ?? "").replace("/", " ").trim()));
      case "station":
        return this.station(command);
      case "fix":
        return void centreline.fixed.push({
          station: this.named(words[0] ?? ""),
          place: detach(words.slice(1, 3).map(coordinate).join(" ")),
          onEarth: settings.onEarth,
        });
      case "cs":
        settings.onEarth = namesSystem(words[0]);
        return;
      case "equate":
        return void centreline.equates.push(words.map((name) => this.named(name)));
      case "station-names":
        // Therion 6.1.6 never applies these inside a group. Set in one, they take effect after `endgroup`.
        (this.groups[0] ?? settings).affixes = [detach(words[0] ?? ""), detach(words[1] ?? "")];
        return;
      case "flags":
        if (words.includes("surface")) settings.surface = words[words.lastIndexOf("surface") - 1] !== "not";
        return;
      case "data": {
        const readings = words.slice(1).map(detach);
        const split = readings.indexOf("newline");
        settings.layout = split < 0 ? [readings] : [readings.slice(0, split), readings.slice(split + 1)];
        settings.dimensions = words[0] === "dimensions";
        this.row = 0;
        return;
      }
      case "break":
        this.row = 0;
        return;
      case "group":
        this.groups.push({ ...settings });
        settings.affixes = ["", ""];
        return;
      case "endgroup":
        centreline.settings = this.groups.pop() ?? settings;
    }
  }

  /** The command that was just added, if it is a line of data. */
  rowOf(command: Command): DataRow | undefined {
    if (command !== this.lastData) return undefined;
    const tokens = withoutDataMark(command.tokens);
    const names = tokens.filter((_, at) => isStation(this.readings[at])).map(({ text }) => text);
    return {
      stations: names.filter((name) => !isAnonymous(name)).map((name) => this.named(name)),
      readings: this.readings,
      fields: tokens,
      rest: tokens.slice(this.readings.filter((reading) => reading !== "ignoreall").length),
    };
  }

  private named(typed: string): string {
    return detach(withAffixes(typed, this.centreline.settings.affixes));
  }

  private data(command: Command): void {
    const { centreline } = this;
    const { settings } = centreline;
    const tokens = withoutDataMark(command.tokens);
    const { readings } = this;
    const ends: string[] = [];
    let splay = false;
    for (let at = 0; at < readings.length && at < tokens.length; at++) {
      if (!isStation(readings[at])) continue;
      const name = tokens[at]?.text ?? "";
      if (isAnonymous(name)) splay = true;
      else ends.push(this.named(name));
    }
    for (const end of ends) centreline.stations.add(end);
    if (settings.surface) centreline.surfaceStations.push(...ends);
    if (ends.some((end) => end.includes("@"))) centreline.joins.push(ends);
    centreline.underground ||= !settings.surface;
    if (!splay && centreline.sample.length < SAMPLE_LEGS)
      centreline.sample.push(tokens.map(({ text }) => text).join(" "));
  }

  /** The date of surveying stands over that of exploring. */
  private date(command: Command, surveyed: boolean, typed: string): void {
    if (typed === "-" || this.surveyed) return;
    const date = parseDate(detach(typed.split("@")[0] ?? ""));
    if (!date) {
      const message = `"${typed}" is not a date; write it as 2018.08.09`;
      return this.parsing.report("bad-date", this.parsing.lineOf(command), message);
    }
    this.centreline.date = date;
    this.surveyed = surveyed;
  }

  private station(command: Command): void {
    const { parsing } = this;
    const [, name, comment, ...rest] = command.tokens;
    const station = this.named(name?.text ?? "");
    const note: StationNote = {
      ...parsing.noteAt(command),
      station,
      comment: kept(comment),
      flags: new Set(),
    };
    if (
      comment?.text === "continuation" &&
      comment.quote === "" &&
      !rest.some(({ text }) => text === comment.text)
    )
      parsing.warn(
        "garbled-qm",
        note,
        `Therion takes "continuation" for the comment here, so this is no lead; write station ${name?.text} "" continuation`,
      );
    let unknown: string | undefined;
    for (let at = 0; at < rest.length; at++) {
      const word = rest[at]?.text ?? "";
      if (word === "attr") note.attributes.push([kept(rest[++at]), kept(rest[++at])]);
      else if (word === "explored") note.explored = parsing.explored(command, rest[++at]);
      else if (word === "not") note.flags.delete(rest[++at]?.text ?? "");
      else if (FLAG.test(word)) note.flags.add(detach(word));
      else unknown ??= word;
    }
    if (unknown !== undefined && note.flags.has("continuation"))
      parsing.report(
        "garbled-qm",
        note,
        `"${unknown}" is not a station flag; put a comment of several words in double quotes`,
      );
    if (station !== "") this.centreline.notes.push(note);
  }
}
