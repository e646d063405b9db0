import { appendTo } from "../../base/append-to";
import type { CaveRule } from "../../formats/files/config";
import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveClue, Caves } from "../../formats/interface/cave-clue";
import { formatOwning } from "../../formats/registry";
import type { Cave } from "../../model/survey/survey";
import { CaveLayout } from "./cave-layout";
import { nameCave } from "./cave-names";
import { type CaveKey, CaveSplit } from "./cave-split";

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
  private readonly layout: CaveLayout;
  /** Whether most surveys are in a `caves` folder, so that the rest are strays. */
  private readonly laidOut: boolean;
  private readonly ids = new Map<CaveKey, string>();
  /** For each cave name, the different places where it occurs, with the top-level file of each. */
  private readonly homes = new Map<string, Map<string, string>>();
  private readonly members = new Map<string, CaveClue[]>();

  constructor(
    root: string,
    clues: CaveClue[],
    private readonly rules: CaveRule[],
  ) {
    this.layout = new CaveLayout(root);
    const surveyed = clues.filter((clue) => clue.underground && !isNoCave(clue.file));
    const others = surveyed.filter((clue) => !this.layout.caveOf(clue.file));
    this.laidOut = others.length < surveyed.length / 2;
    this.split = new CaveSplit(clues.filter((clue) => !this.layout.caveOf(clue.file)));

    for (const { file, survey, top, underground } of clues) {
      const key = underground ? this.keyOf(file, survey, top) : null;
      if (key) this.addHome(key, top);
    }
    for (const clue of clues) {
      const onlyReferredTo = !clue.declared && clue.survey !== "";
      if (onlyReferredTo) continue;
      const id = this.caveOf(clue.file, clue.survey, clue.top);
      if (id !== "") appendTo(this.members, id, clue);
    }
  }

  caveOf(file: string, survey: string, top: string): string {
    const rule = this.ruleFor(file, survey);
    if (rule) return rule.id;
    const key = this.keyOf(file, survey, top);
    if (!key) return "";
    const isSurveyed = this.homes.has(key.name);
    if (!isSurveyed && !this.layout.caveOf(file)?.hasFolder) return "";
    const id = this.ids.get(key) ?? this.idOf(key);
    this.ids.set(key, id);
    return this.rules.find(({ merge }) => merge.includes(id))?.id ?? id;
  }

  fallback(file: string, survey: string): string {
    if (!file.includes("/")) return toId(survey || stemOf(file));
    const outermostFolder = file.split("/").find((folder) => folder !== "..");
    return toId(outermostFolder ?? "");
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

  private addHome({ name, within }: CaveKey, top: string): void {
    const homes = this.homes.get(name) ?? new Map<string, string>();
    const place = within.join("/");
    if (!homes.has(place)) homes.set(place, top);
    this.homes.set(name, homes);
  }

  /** A rule in `qmtrack.json` that names the survey comes before one that holds the file. */
  private ruleFor(file: string, survey: string): CaveRule | undefined {
    const holdsSurvey = (name: string): boolean => `${survey.toLowerCase()}.`.startsWith(`${name}.`);
    return (
      this.rules.find(({ surveys }) => surveys.some(holdsSurvey)) ??
      this.rules.find(({ holds }) => holds(file))
    );
  }

  /** Caves of one name are told apart by where they are, but a stray copy does not rename the fullest tree's cave. */
  private idOf({ name, within }: CaveKey): string {
    const [first, second] = this.homes.get(name) ?? [];
    if (!first || !second) return toId(name);
    const [[firstPlace, firstTop], [, secondTop]] = [first, second];
    const isInFullestTree = firstPlace === within.join("/") && firstTop !== secondTop;
    return toId(isInFullestTree ? name : [...within, name].join("-"));
  }

  private keyOf(file: string, survey: string, top: string): CaveKey | null {
    const inLayout = this.layout.caveOf(file);
    if (inLayout) return inLayout;
    const isStray = this.laidOut && !formatOwning(file)?.liesOutsideLayout;
    return isStray || isNoCave(file) ? null : this.split.caveOf(file, survey, top);
  }
}
