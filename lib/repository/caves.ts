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
  /** For each cave name, the different places where it occurs. */
  private readonly homes = new Map<string, Set<string>>();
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
      if (key)
        this.homes.set(key.name, (this.homes.get(key.name) ?? new Set<string>()).add(key.within.join("/")));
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
    const id = toId([...(homes && homes.size > 1 ? key.within : []), key.name].join("-"));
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
    const { compare } = new Intl.Collator("en", { numeric: true });
    return [...new Set([...this.members.keys(), ...ids])].sort(compare).map((id) => ({
      id,
      name: this.rules.find((rule) => rule.id === id)?.name ?? nameCave(id, this.members.get(id) ?? []),
    }));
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
