import { detach } from "../../base/text/lines";
import { parseDate } from "../../model/survey/date";
import { type Affixes, withAffixes } from "./names";
import type { Centreline, StationNote } from "./parsed";
import { kept, type Parsing } from "./parsing";
import type { Command } from "./scanner";

const SAMPLE_LEGS = 8;
const FLAG =
  /^(?:entrance|continuation|air-draught(?::(?:winter|summer))?|sink|spring|doline|dig|arch|overhang|fixed)$/;
const READ = new Set(
  "date explo-date team station fix equate station-names flags data break group endgroup".split(" "),
);
/** Commands that say nothing of leads or stations. Any other first word starts a line of data. */
const OTHER = new Set(
  "explo-team instrument infer declination grid-angle sd grade units calibrate mark walls vthreshold extend cs copyright author title id attr".split(
    " ",
  ),
);

/** What `endgroup` puts back. */
interface Settings {
  /** The readings of each line; interleaved data takes two lines. */
  layout: string[][];
  /** LRUD lines name stations, and make none. */
  dimensions: boolean;
  affixes: Affixes;
  surface: boolean;
}

/** Reads the commands between `centreline` and `endcentreline`. */
export class CentrelineParser {
  readonly centreline: Centreline = {
    kind: "centreline",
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
  private settings: Settings = {
    layout: [["from", "to"]],
    dimensions: false,
    affixes: ["", ""],
    surface: false,
  };
  private readonly groups: Settings[] = [];
  private row = 0;
  private surveyed = false;

  constructor(private readonly parsing: Parsing) {}

  add(command: Command, word: string): void {
    const { centreline, settings } = this;
    if (!READ.has(word)) {
      if (!OTHER.has(word) && !settings.dimensions) this.data(command);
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
        return void centreline.fixed.push(this.named(words[0] ?? ""));
      case "equate":
        return void centreline.equates.push(words.map((name) => this.named(name)));
      case "station-names":
        // Therion 6.1.6 never applies these inside a group. Set in one, they take effect after `endgroup`.
        (this.groups[0] ?? settings).affixes = [words[0] ?? "", words[1] ?? ""];
        return;
      case "flags":
        if (words.includes("surface")) settings.surface = words[words.lastIndexOf("surface") - 1] !== "not";
        return;
      case "data": {
        const split = words.indexOf("newline");
        settings.layout = split < 0 ? [words.slice(1)] : [words.slice(1, split), words.slice(split + 1)];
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
        this.settings = this.groups.pop() ?? settings;
    }
  }

  private named(typed: string): string {
    return detach(withAffixes(typed, this.settings.affixes));
  }

  private data({ tokens }: Command): void {
    const { centreline, settings } = this;
    const readings = settings.layout[this.row++ % settings.layout.length] ?? [];
    const ends: string[] = [];
    let splay = false;
    for (let at = 0; at < readings.length && at < tokens.length; at++) {
      if (readings[at] !== "from" && readings[at] !== "to" && readings[at] !== "station") continue;
      const name = tokens[at]?.text ?? "";
      if (name === "-" || name === "." || name === "") splay = true;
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
    const date = parseDate([detach(typed.split("@")[0] ?? "")]);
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
    const garbled = (message: string): void => parsing.report("garbled-qm", note, message);
    if (
      comment?.text === "continuation" &&
      comment.quote === "" &&
      !rest.some(({ text }) => text === comment.text)
    )
      garbled(`Therion takes "continuation" for the comment here; write station ${station} "" continuation`);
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
      garbled(`"${unknown}" is not a station flag; put a comment of several words in double quotes`);
    if (station !== "") this.centreline.notes.push(note);
  }
}
