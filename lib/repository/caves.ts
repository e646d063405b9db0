import { sep } from "node:path";
import type { Cave } from "../qm/model";
import type { CaveClue } from "./cave-clue";
import { nameCave } from "./cave-names";
import { type CaveKey, CaveSplit, isNoCave, stemOf } from "./cave-split";
import type { CaveRule } from "./config";

const CAVES_FOLDER = /^caves(?:[-_](.+))?$/i;

function toId(name: string): string {
  return name
    .normalize("NFC")
    .trim()
    .replace(/[\s,/\\]+/g, "-")
    .replace(/^\.*$/, "cave");
}

/** Which cave each file and survey is in. */
export class CaveMap {
  private readonly split: CaveSplit;
  /** The root's own last folders, for when it is `caves-1623` or a cave inside that. */
  private readonly above: string[];
  private readonly laidOut: boolean;
  private readonly byLayout = new Map<string, CaveKey | null>();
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
      if (id !== "" && !this.members.get(id)?.push(clue)) this.members.set(id, [clue]);
    }
  }

  /** A cave's id, or empty for what is in no cave, such as surface surveys and files that only join caves. */
  caveOf(file: string, survey: string, top: string): string {
    const levels = `${survey.toLowerCase()}.`;
    const rule =
      this.rules.find(({ surveys }) => surveys.some((name) => levels.startsWith(`${name}.`))) ??
      this.rules.find(({ holds }) => holds(file));
    if (rule) return rule.id;
    const key = this.keyOf(file, survey, top);
    const homes = key && this.homes.get(key.name);
    if (!key || (!homes && !this.inLayout(file)?.folder)) return "";
    const id = this.idOf(key);
    return this.rules.find(({ merge }) => merge.includes(id))?.id ?? id;
  }

  /** The cave of a QM that is in none: every QM is listed somewhere. */
  fallback(file: string, survey: string): string {
    return toId(
      file.includes("/") ? (file.split("/").find((folder) => folder !== "..") ?? "") : survey || stemOf(file),
    );
  }

  /** Every cave, and those of `ids` too, in natural order. */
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
    return (
      this.inLayout(file) ?? (this.laidOut || isNoCave(file) ? null : this.split.caveOf(file, survey, top))
    );
  }

  /** `caves-1623/264/…` is cave `1623-264`, and `caves/swildons/…` or `caves/swildons.svx` is `swildons`. */
  private inLayout(file: string): (CaveKey & { folder?: boolean }) | null {
    let key: (CaveKey & { folder?: boolean }) | null | undefined = this.byLayout.get(file);
    if (key !== undefined) return key;
    const levels = [...this.above, ...file.split("/")];
    const at = levels.slice(0, -1).findLastIndex((folder) => CAVES_FOLDER.test(folder));
    key = null;
    if (at >= 0) {
      const area = CAVES_FOLDER.exec(levels[at] ?? "")?.[1];
      const folder = at + 2 < levels.length;
      const cave = folder ? (levels[at + 1] ?? "") : stemOf(file);
      if (!isNoCave(cave))
        key = { name: area ? `${area}-${cave}` : cave, within: levels.slice(0, at), folder };
    }
    this.byLayout.set(file, key);
    return key;
  }
}
