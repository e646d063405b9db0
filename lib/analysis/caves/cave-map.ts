import { sep } from "node:path";
import { appendTo } from "../../base/append-to";
import type { CaveRule } from "../../formats/files/config";
import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveClue, Caves } from "../../formats/interface/cave-clue";
import { formatOwning } from "../../formats/registry";
import type { Cave } from "../../model/survey/survey";
import { nameCave } from "./cave-names";
import { type CaveKey, CaveSplit } from "./cave-split";

const CAVES_FOLDER = /^caves(?:[-_](.+))?$/i;

interface LayoutKey extends CaveKey {
  /** Whether the cave has a folder of its own, which makes it a cave even with nothing surveyed. */
  folder: boolean;
}

function toId(name: string): string {
  return name
    .normalize("NFC")
    .trim()
    .replace(/[\s,/\\]+/g, "-")
    .replace(/^\.*$/, "cave");
}

/** Which cave each file and survey is in. */
export class CaveMap implements Caves {
  private readonly split: CaveSplit;
  /** The root's own last folders, for when it is `caves-1623` or a cave inside that. */
  private readonly above: string[];
  private readonly laidOut: boolean;
  private readonly byFolder = new Map<string, LayoutKey | null>();
  private readonly ids = new Map<CaveKey, string>();
  /** For each cave name, the different places where it occurs, with the top-level file of each. */
  private readonly homes = new Map<string, Map<string, string>>();
  private readonly members = new Map<string, CaveClue[]>();

  constructor(
    root: string,
    clues: CaveClue[],
    private readonly rules: CaveRule[],
  ) {
    const folders = root.split(sep).slice(-3);
    const at = folders.findLastIndex((folder) => /^caves-\d+$/i.test(folder));
    this.above = at < 0 ? [] : folders.slice(at);
    const surveyed = clues.filter((clue) => clue.underground && !isNoCave(clue.file));
    const others = surveyed.filter((clue) => !this.inLayout(clue.file));
    this.laidOut = others.length * 2 < surveyed.length;
    this.split = new CaveSplit(clues.filter((clue) => !this.inLayout(clue.file)));

    for (const { file, survey, top, underground } of clues) {
      const key = underground ? this.keyOf(file, survey, top) : null;
      if (!key) continue;
      const homes = this.homes.get(key.name) ?? new Map<string, string>();
      if (!homes.has(key.within.join("/"))) this.homes.set(key.name, homes.set(key.within.join("/"), top));
    }
    for (const clue of clues) {
      const id = clue.declared || clue.survey === "" ? this.caveOf(clue.file, clue.survey, clue.top) : "";
      if (id !== "") appendTo(this.members, id, clue);
    }
  }

  caveOf(file: string, survey: string, top: string): string {
    const rule =
      this.rules.find(({ surveys }) =>
        surveys.some((name) => `${survey.toLowerCase()}.`.startsWith(`${name}.`)),
      ) ?? this.rules.find(({ holds }) => holds(file));
    if (rule) return rule.id;
    const key = this.keyOf(file, survey, top);
    const homes = key && this.homes.get(key.name);
    if (!key || (!homes && !this.inLayout(file)?.folder)) return "";
    const id = this.ids.get(key) ?? this.idOf(key);
    this.ids.set(key, id);
    return this.rules.find(({ merge }) => merge.includes(id))?.id ?? id;
  }

  fallback(file: string, survey: string): string {
    return toId(
      file.includes("/") ? (file.split("/").find((folder) => folder !== "..") ?? "") : survey || stemOf(file),
    );
  }

  list(ids: Iterable<string>): Cave[] {
    // Starting an Intl.Collator would take a noticeable share of a whole `list`.
    const key = (id: string): string => id.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, "0"));
    const keyed = Array.from(new Set([...this.members.keys(), ...ids]), (id) => ({ id, key: key(id) }));
    return keyed
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ id }) => ({
        id,
        name: this.rules.find((rule) => rule.id === id)?.name ?? nameCave(id, this.members.get(id) ?? []),
      }));
  }

  /** Caves of one name are told apart by where they are, but a stray copy does not rename the fullest tree's cave. */
  private idOf({ name, within }: CaveKey): string {
    const [first, second] = this.homes.get(name) ?? [];
    const plain = !first || !second || (first[0] === within.join("/") && first[1] !== second[1]);
    return toId(plain ? name : [...within, name].join("-"));
  }

  private keyOf(file: string, survey: string, top: string): CaveKey | null {
    const stray = this.laidOut && !formatOwning(file)?.liesOutsideLayout;
    return this.inLayout(file) ?? (stray || isNoCave(file) ? null : this.split.caveOf(file, survey, top));
  }

  /** `caves-1623/264/…` is cave `1623-264`, and `caves/swildons/…` or `caves/swildons.svx` is `swildons`. */
  private inLayout(file: string): LayoutKey | null {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    let key = this.byFolder.get(folder);
    if (key === undefined) this.byFolder.set(folder, (key = this.layoutOf(folder)));
    if (!key || key.folder) return key;
    return isNoCave(stemOf(file)) ? null : { ...key, name: key.name + stemOf(file) };
  }

  /** For the `caves-1623` folder itself, the name is only the start that its files' caves share. */
  private layoutOf(folder: string): LayoutKey | null {
    const levels = [...this.above, ...folder.split("/")];
    const at = levels.findLastIndex((level) => CAVES_FOLDER.test(level));
    const cave = levels[at + 1] ?? "";
    if (at < 0 || isNoCave(cave)) return null;
    const area = CAVES_FOLDER.exec(levels[at] ?? "")?.[1];
    return { name: area ? `${area}-${cave}` : cave, within: levels.slice(0, at), folder: cave !== "" };
  }
}
