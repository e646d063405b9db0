import { detach } from "../../base/text/lines";
import { type CharacterClass, type Characters, DEFAULT_CHARACTERS, withCharacters } from "./characters";
import { fieldsOf } from "./scanner";

/** What a `*begin` block saves and an included file inherits, as far as it bears on station names. */
export interface Settings {
  characters: Characters;
  letterCase: "tolower" | "toupper" | "preserve";
  /** 0 for no truncation. */
  truncate: number;
  /** After `*alias station - ..`. */
  dashIsAnonymous: boolean;
  surface: boolean;
  splay: boolean;
  /** Which fields of a data line name a station. */
  stationFields: readonly number[];
  /** Whether `to` comes before `from` among them. */
  toFirst: boolean;
  /** Lines of stations alternate with lines of readings. */
  interleaved: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  characters: DEFAULT_CHARACTERS,
  letterCase: "tolower",
  truncate: 0,
  dashIsAnonymous: false,
  surface: false,
  splay: false,
  stationFields: [0, 1],
  toFirst: false,
  interleaved: false,
};

const keys = new WeakMap<Settings, string>();

/** Equal for equal settings. */
export function settingsKey(settings: Settings): string {
  let key = keys.get(settings);
  if (key === undefined) {
    const { characters, letterCase, truncate, dashIsAnonymous, surface, splay, stationFields, interleaved } =
      settings;
    const sets = characters === DEFAULT_CHARACTERS ? 0 : characters.sets;
    key = JSON.stringify([
      sets,
      letterCase,
      truncate,
      +dashIsAnonymous,
      +surface,
      +splay,
      stationFields,
      +settings.toFirst,
      +interleaved,
    ]);
    keys.set(settings, key);
  }
  return key;
}

const LEG_STYLES = new Set(["normal", "topofil", "diving", "cartesian", "cylpolar", "nosurvey"]);

function afterData(settings: Settings, [style = "", ...fields]: string[]): Settings {
  if (style === "default") return { ...settings, stationFields: [0, 1], toFirst: false, interleaved: false };
  // Passage data only measures stations that legs have named.
  if (style === "passage" || style === "ignore")
    return { ...settings, stationFields: [], interleaved: false };
  if (!LEG_STYLES.has(style) || fields.length === 0) return settings;
  const newline = fields.indexOf("newline");
  const stationFields = fields.flatMap((field, i) => (/^(from|to|station)$/.test(field) ? [i] : []));
  const toFirst = fields.indexOf("to") < fields.indexOf("from");
  return { ...settings, stationFields, toFirst, interleaved: newline >= 0 && newline < fields.length - 1 };
}

/** `words` are the arguments in lower case, `rest` the same as typed. */
function changed(settings: Settings, keyword: string, words: string[], rest: string): Settings {
  const [first = ""] = words;
  switch (keyword) {
    case "data":
      return afterData(
        settings,
        words.filter((word) => word !== "-"),
      );
    case "default":
      return first === "data" || first === "all" ? afterData(settings, ["default"]) : settings;
    case "case":
      return first === "tolower" || first === "toupper" || first === "preserve"
        ? { ...settings, letterCase: first }
        : settings;
    case "truncate":
      return { ...settings, truncate: Math.max(0, Number.parseInt(first, 10) || 0) };
    case "alias":
      return first === "station" ? { ...settings, dashIsAnonymous: words[2] === ".." } : settings;
    case "flags": {
      const flag = (name: "surface" | "splay"): boolean =>
        words.includes(name) ? words[words.lastIndexOf(name) - 1] !== "not" : settings[name];
      return { ...settings, surface: flag("surface"), splay: flag("splay") };
    }
    case "set": {
      const name = /^[a-z]*/.exec(first)?.[0] ?? "";
      if (!Object.hasOwn(settings.characters.sets, name)) return settings;
      const list = rest.slice(rest.toLowerCase().indexOf(name) + name.length);
      return { ...settings, characters: withCharacters(settings.characters, name as CharacterClass, list) };
    }
    default:
      return settings;
  }
}

const KEYWORDS = new Set(["data", "default", "case", "truncate", "alias", "flags", "set"]);

// A repository repeats a few dozen such lines thousands of times.
const remembered = new Map<string, Settings>();
const MOST_REMEMBERED = 2000;

/** The settings after the command on `line`, whose arguments start at `from`. Most commands change none. */
export function applySetting(settings: Settings, keyword: string, line: string, from: number): Settings {
  if (!KEYWORDS.has(keyword)) return settings;
  const key = line + settingsKey(settings);
  let after = remembered.get(key);
  if (!after) {
    const words = fieldsOf(line, from, settings.characters).map((field) => field.toLowerCase());
    after = changed(settings, keyword, words, line.slice(from));
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(detach(key), after);
  }
  return after;
}
