import type { Survey } from "../../model/survey/survey";
import type { CaveRule } from "../files/config";
import type { Caves } from "../interface/cave-clue";

/** Finds the cave of a list's QM, so that the list joins the cave's surveys: `204` is `1623-204`. */
export class ListCaves {
  private readonly ids: string[];
  private readonly systems: Map<string, string | undefined>;
  private readonly found = new Map<string, string>();

  constructor(
    private readonly caves: Caves,
    private readonly rules: CaveRule[],
    private readonly surveys: readonly Survey[],
  ) {
    const named = rules.flatMap(({ id, merge }) => [id, ...merge]);
    this.systems = new Map(caves.list([]).map(({ id, system }) => [id, system]));
    this.ids = [...new Set([...this.systems.keys(), ...named])];
  }

  /** `numbered` is the cave as the QM's number gives it, or empty. */
  caveOf(file: string, numbered: string): string {
    const key = `${file}\n${numbered}`;
    let cave = this.found.get(key);
    if (cave === undefined) {
      const id = this.statedCaveOf(file) ?? this.search(file, numbered);
      cave = this.rules.find(({ merge }) => merge.includes(id))?.id ?? id;
      this.found.set(key, cave);
    }
    return cave;
  }

  /** The cave that `qmtrack.json` puts a file in, if it does. */
  statedCaveOf(file: string): string | undefined {
    return this.rules.find(({ holds }) => holds(file))?.id;
  }

  private search(file: string, numbered: string): string {
    const folders = file.split("/").filter((level, index, all) => level !== ".." && index < all.length - 1);
    const folder = folders.at(-1) ?? "";
    // Cave numbers start again in each area, and both repositories file caves by area: `1623/204`.
    const area = /^(?:caves[-_])?(\d{4})$/i.exec(folders.at(-2) ?? "")?.[1];
    const name = numbered || this.caves.fallback(folder ? `${folder}/` : file, "");
    const known = this.caveCalled(name, area) || this.onlyCaveBeside(file) || this.caveCalled(folder, area);
    if (known) return known;
    const lacksArea = area !== undefined && !name.startsWith(`${area}-`);
    return lacksArea ? `${area}-${name}` : name;
  }

  /** With no area to go by, `204` is `1623-204` only if no other area has a 204. */
  private caveCalled(name: string, area: string | undefined): string | undefined {
    const wanted = name.toLowerCase();
    const exact = (id: string): string | undefined => this.ids.find((each) => each.toLowerCase() === id);
    if (area) return exact(`${area}-${wanted}`) ?? exact(wanted);
    const inAnyArea = this.ids.filter((id) => id.toLowerCase().endsWith(`-${wanted}`));
    return exact(wanted) ?? (inAnyArea.length === 1 ? inAnyArea[0] : undefined);
  }

  /** The cave of the surveys in a list's folder and below it, or else their system, if they are all in one. */
  private onlyCaveBeside(file: string): string | undefined {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    if (folder === "") return undefined;
    const beside = this.surveys.filter((survey) => survey.file.startsWith(folder));
    const caves = new Set(beside.map(({ cave }) => cave));
    if (caves.size === 1) return [...caves][0];
    const systems = new Set(Array.from(caves, (cave) => this.systems.get(cave)));
    return systems.size === 1 ? [...systems][0] : undefined;
  }
}
