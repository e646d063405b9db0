import { appendTo } from "../../base/append-to";
import type { CaveRule } from "../../formats/files/config";
import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveClue, Caves } from "../../formats/interface/cave-clue";
import type { Ties } from "../../formats/interface/ties";
import { formatOwning } from "../../formats/registry";
import type { Cave } from "../../model/survey/survey";
import type { CaveKey } from "./cave-key";
import { CaveLayout } from "./cave-layout";
import { nameCave, translatedNames } from "./cave-names";
import { FoundCaves } from "./found-caves";
import { isFiling, isRegionName } from "./words";

function toId(name: string): string {
  return name
    .normalize("NFC")
    .trim()
    .replace(/[\s,/\\]+/g, "-")
    .replace(/^\.*$/, "cave");
}

/** Which cave each file and survey is in. */
export class CaveMap implements Caves {
  private readonly found: FoundCaves;
  private readonly layout: CaveLayout;
  /** Whether most surveys are in a `caves` folder, so that the rest are strays. */
  private readonly laidOut: boolean;
  private readonly ids = new Map<CaveKey, string>();
  /** For each cave name, the different places where it occurs, with the top-level file of each. */
  private readonly homes = new Map<string, Map<string, string>>();
  private readonly members = new Map<string, CaveClue[]>();
  private readonly names = new WeakMap<CaveClue[], Pick<Cave, "name" | "translations">>();
  private readonly namedBy = new Map<string, CaveClue[]>();

  constructor(
    root: string,
    clues: CaveClue[],
    ties: Ties[],
    private readonly rules: CaveRule[],
  ) {
    this.layout = new CaveLayout(root);
    const surveyed = clues.filter((clue) => clue.underground && !isNoCave(clue.file));
    const others = surveyed.filter((clue) => !this.layout.caveOf(clue.file));
    this.laidOut = others.length < surveyed.length / 2;
    const unplaced = clues.filter(({ file }) => !this.layout.caveOf(file) && !this.isStray(file));
    this.found = new FoundCaves(unplaced, ties);

    for (const { file, survey, top, underground } of clues) {
      const key = underground ? this.keyOf(file, survey, top) : null;
      if (key) this.addHome(key, top);
      if (key?.system) this.addHome(key.system, top);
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
    return this.idOf(key);
  }

  fallback(file: string, survey: string): string {
    const around = isNoCave(file) ? null : this.found.caveAround(file);
    if (around) return this.idOf(around);
    const folders = file.split("/").slice(0, -1);
    return toId(folders.find((folder) => !isFiling(folder)) ?? (survey || stemOf(file)));
  }

  list(ids: Iterable<string>): Cave[] {
    // Starting an Intl.Collator would take a noticeable share of a whole `list`.
    const key = (id: string): string => id.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, "0"));
    const caves = new Set([...this.members.keys(), ...ids]);
    const systems = new Map<string, string>();
    for (const id of caves) {
      const system = this.systemOf(id);
      if (system !== undefined && system !== id) systems.set(id, system).set(system, system);
    }
    return Array.from(new Set([...caves, ...systems.keys()]), (id) => ({ id, key: key(id) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ id }) => ({ ...this.named(id), ...(systems.has(id) && { system: systems.get(id) }) }));
  }

  private named(id: string): Cave {
    const clues = this.namedBy.get(id) ?? this.members.get(id) ?? [];
    if (!this.names.has(clues)) {
      const name = this.rules.find((rule) => rule.id === id)?.name ?? nameCave(id, clues);
      const translations = translatedNames({ id, name }, clues);
      this.names.set(clues, { name, ...(translations && { translations }) });
    }
    return { id, ...this.names.get(clues)! };
  }

  /** What `qmtrack.json` says of a cave's system, where null is none. */
  private statedSystemOf(id: string): string | null | undefined {
    return this.rules.find((rule) => rule.id === id)?.system;
  }

  private systemOf(id: string): string | undefined {
    const isNamedAsSystem = this.rules.some(({ system }) => system === id);
    if (isNamedAsSystem) return id;
    const stated = this.statedSystemOf(id);
    if (stated !== undefined) return stated ?? undefined;
    const found = this.foundSystemOf(id);
    const isUndone = found !== undefined && this.statedSystemOf(found) === null;
    return isUndone ? undefined : found;
  }

  /** A cave that a rule makes is in the system of its first passage. */
  private foundSystemOf(id: string): string | undefined {
    const first = this.members.get(id)?.find(({ underground }) => underground);
    const system = first && this.keyOf(first.file, first.survey, first.top)?.system;
    return system && this.idOf(system);
  }

  private idOf(key: CaveKey): string {
    let id = this.ids.get(key);
    if (id === undefined) {
      const found = this.distinctId(key);
      const isSystem = key.system === key;
      const largerSystem = isSystem ? this.statedSystemOf(found) : null;
      id = largerSystem ?? this.rules.find(({ merge }) => merge.includes(found))?.id ?? found;
      this.ids.set(key, id);
      if (key.namedBy && !this.namedBy.has(found)) this.namedBy.set(found, key.namedBy);
    }
    return id;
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
  private distinctId({ name, within }: CaveKey): string {
    const [first, second] = this.homes.get(name) ?? [];
    if (!first || !second) return toId(name);
    const [[firstPlace, firstTop], [, secondTop]] = [first, second];
    const isInFullestTree = firstPlace === within.join("/") && firstTop !== secondTop;
    if (isInFullestTree) return toId(name);
    const withoutRegions = (levels: string[]): string[] => levels.filter((level) => !isRegionName(level));
    const places = [...(this.homes.get(name)?.keys() ?? [])];
    const shortened = new Set(places.map((place) => withoutRegions(place.split("/")).join("/")));
    const areRegionsNeeded = shortened.size < places.length || withoutRegions(within).length === 0;
    return toId([...(areRegionsNeeded ? within : withoutRegions(within)), name].join("-"));
  }

  private keyOf(file: string, survey: string, top: string): CaveKey | null {
    const inLayout = this.layout.caveOf(file);
    if (inLayout) return inLayout;
    return this.isStray(file) || isNoCave(file) ? null : this.found.caveOf(file, survey, top);
  }

  private isStray(file: string): boolean {
    return this.laidOut && !formatOwning(file)?.liesOutsideLayout;
  }
}
