import { closest } from "../../base/text/closest";
import { joinNames, reversed } from "../../model/survey/names";
import { type DataLine, yearIn } from "../interface/data-line";
import { type Flattened, optionsOf, written } from "./flatten";
import { type Affixes, stationIn, withAffixes } from "./names";
import { scanCommands, type Token } from "./scanner";

/** The commands of a centreline that say how legs are read. */
const OF_LEGS = ["calibrate", "data", "declination", "grid-angle", "infer", "station-names", "units"];
const HARMLESS = new Set("attr author copyright flags grade id sd title vthreshold".split(" "));
/** Fewer fields than two stations and a reading make no leg. */
const LEG_FIELDS = 3;

type Meaning = Partial<Omit<DataLine, "file" | "line" | "text">>;

/** What `endgroup` puts back. */
interface Settings {
  style: string;
  /** The readings of a line, or of the first of two in interleaved data. */
  readings: string[];
  interleaved: boolean;
  affixes: Affixes;
}

const DEFAULTS: Settings = {
  style: "normal",
  readings: ["from", "to"],
  interleaved: false,
  affixes: ["", ""],
};

/** A station as it is named outside every survey. A dotted name would not tell `rift.2` from `2@rift`. */
export function fromOutside(scope: string, typed: string): string {
  const { name, survey } = stationIn(scope, typed);
  return survey === "" ? name : `${name}@${reversed(survey)}`;
}

class Meanings {
  private readonly scopes: string[] = [];
  private block: "centreline" | "grade" | null = null;
  private settings = { ...DEFAULTS };
  private groups: Settings[] = [];
  /** In interleaved data: the station that the next leg starts at, and that leg's stations once its readings have come. */
  private traverse: { stations: string[]; leg?: string[] } | null = null;

  constructor(private readonly datesGiveDeclination: boolean) {}

  of(tokens: Token[]): Meaning {
    const [word, ...words] = tokens.map(({ text }) => text);
    if (word === undefined) return {};
    if (this.block && word === `end${this.block}`) {
      this.block = null;
      this.settings = { ...DEFAULTS };
      return { role: "end" };
    }
    if (this.block) return this.block === "grade" ? {} : this.inCentreline(word, words);
    switch (word) {
      case "survey":
        return this.survey(tokens);
      case "endsurvey":
        this.scopes.pop();
        return { role: "end" };
      case "equate":
        return { role: "equate", stations: this.stations(words) };
      case "import":
        return {};
      default: {
        if (word === "revise" && words.length > 1) return {};
        this.block = word === "grade" ? "grade" : "centreline";
        [this.groups, this.traverse] = [[], null];
        const at = words.indexOf("-station-names");
        if (at >= 0) this.settings.affixes = [words[at + 1] ?? "", words[at + 2] ?? ""];
        return { role: "begin" };
      }
    }
  }

  private survey(tokens: Token[]): Meaning {
    const options = optionsOf(tokens.slice(2));
    const valueOf = (option: string): string | undefined =>
      options.find(([name]) => name.text === option)?.[1].text;
    const name = valueOf("-namespace") === "off" ? "" : (tokens[1]?.text ?? "");
    this.scopes.push(joinNames(this.scopes.at(-1) ?? "", name));
    const entrance = valueOf("-entrance");
    if (entrance === undefined) return { role: "begin" };
    const others = options.filter(([option]) => option.text !== "-entrance").flat();
    return {
      role: "begin",
      stations: this.stations([entrance]),
      simpler: written([...tokens.slice(0, 2), ...others]),
    };
  }

  private inCentreline(word: string, words: string[]): Meaning {
    const { settings } = this;
    switch (word) {
      case "equate":
        return { role: "equate", stations: this.stations(words) };
      case "fix":
        return { role: "fix", stations: this.stations(words.slice(0, 1)) };
      case "station":
        return { role: "mention", stations: this.stations(words.slice(0, 1)) };
      case "mark":
        return { role: "mention", stations: this.stations(words.slice(0, -1)) };
      case "cs":
        return { governs: "fix" };
      case "date": {
        const year = yearIn(words.join(" "));
        return { simpler: year && `date ${year}`, governs: this.datesGiveDeclination ? "leg" : undefined };
      }
      case "break":
        this.traverse = null;
        return {};
      case "group":
        this.groups.push({ ...settings });
        settings.affixes = DEFAULTS.affixes;
        return {};
      case "endgroup":
        this.settings = this.groups.pop() ?? settings;
        return {};
      case "station-names":
        // Set in a group, they take effect after `endgroup`.
        (this.groups[0] ?? settings).affixes = [words[0] ?? "", words[1] ?? ""];
        break;
      case "data": {
        const split = words.indexOf("newline");
        settings.style = words[0] ?? "";
        settings.readings = words.slice(1, split < 0 ? undefined : split);
        settings.interleaved = split >= 0 && split < words.length - 1;
        this.traverse = null;
      }
    }
    if (OF_LEGS.includes(word)) return { governs: "leg" };
    if (HARMLESS.has(word)) return {};
    // A word that the program rejects may be a slip for a setting.
    const governs = /^[a-z-]{3,}$/i.test(word) && closest(word, OF_LEGS) ? "leg" : undefined;
    return {
      governs,
      ...this.data([word.replace(/^!/, ""), ...words].filter((each, i) => i > 0 || each !== "")),
    };
  }

  private data(fields: string[]): Meaning {
    const { traverse } = this;
    const { style, readings, interleaved } = this.settings;
    if (interleaved && traverse && !traverse.leg) {
      traverse.leg = [...traverse.stations];
      return { role: "leg", stations: traverse.leg, isInterleaved: true, gap: "break" };
    }
    const stations = this.stations(
      fields.filter((_, at) => /^(?:from|to|station)$/.test(readings[at] ?? "")),
    );
    if (interleaved) {
      traverse?.leg?.push(...stations);
      this.traverse = { stations };
      return { role: "mention", stations, gap: "break" };
    }
    const isLeg = style !== "dimensions" && style !== "nosurvey" && fields.length >= LEG_FIELDS;
    return { role: isLeg ? "leg" : "mention", stations };
  }

  private stations(typed: string[]): string[] {
    return typed
      .filter((name) => name !== "-" && name !== ".")
      .map((name) => fromOutside(this.scopes.at(-1) ?? "", withAffixes(name, this.settings.affixes)));
  }
}

/** What each line of flattened data does. */
export function dataLinesOf({ lines, origins }: Flattened): DataLine[] {
  const meanings = new Meanings(lines.some((line) => line.startsWith("cs ")));
  return lines.map((text, i) => ({
    ...origins[i]!,
    text,
    role: "other",
    stations: [],
    ...meanings.of(scanCommands(text)[0]?.tokens ?? []),
  }));
}
