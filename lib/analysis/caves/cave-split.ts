import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";

/** Folders that sort files by kind or time, and say nothing of the cave. */
const FILING =
  /^(\.\.|(survey|survex|svx|therion|cave|raw)?[-_ ]?(data|files)|surveys?|survex|svx|therion|src|sources?|trips?|centrelines?|new|incoming|others?|misc|(expo[-_ ]?)?(19|20)\d\d)$/i;
/** A level in a hierarchy of folders or of survey names. */
class Level {
  readonly children = new Map<string, Level>();
  /** Underground surveys at this very level. */
  own = 0;
  anchored = false;
  private region?: boolean;

  add(path: string[], clue: CaveClue, depth = 0): void {
    this.anchored ||= clue.anchored;
    const name = path[depth];
    if (name === undefined) {
      if (clue.underground) this.own++;
      return;
    }
    let child = this.children.get(name);
    if (!child && clue.underground) this.children.set(name, (child = new Level()));
    child?.add(path, clue, depth + 1);
  }

  /** Whether this holds caves, rather than parts of one: most, or many, of its members have their own entrance. */
  isRegion(): boolean {
    if (this.region !== undefined) return this.region;
    const children = [...this.children.values()];
    const anchored = children.filter((child) => child.anchored).length;
    const wraps = children.length === 1 && children[0]?.isRegion() === true;
    const most = this.own < children.length && (wraps || (anchored >= 2 && anchored * 2 > children.length));
    const many = this.own < children.length * 3 && anchored >= 4 && anchored * 3 >= children.length;
    return (this.region = most || many);
  }

  /** How many levels of `path` lead to its cave; 0 where it ends in a region. */
  caveDepth(path: string[], depth = 0): number {
    if (depth >= path.length) return 0;
    const name = path[depth] ?? "";
    const child = this.children.get(name);
    // `north_caves/k7` is the cave `k7`, even while it is the only one there.
    const holdsCaves = /[-_ ]caves$/i.test(name) && child?.own === 0 && depth + 1 < path.length;
    return child && (holdsCaves || child.isRegion()) ? child.caveDepth(path, depth + 1) : depth + 1;
  }
}

function foldersOf(file: string): string[] {
  return file
    .split("/")
    .slice(0, -1)
    .filter((folder) => !FILING.test(folder));
}

function levelsOf(survey: string): string[] {
  return survey === "" ? [] : survey.split(".");
}

/** A cave as found: `name` is what it is called, and `within` tells it from others called the same. */
export interface CaveKey {
  name: string;
  within: string[];
}

/** Splits a repository with no known layout into caves: by folder where it has several, else by survey name. */
export class CaveSplit {
  private readonly folders = new Level();
  private readonly names = new Level();
  /** How many folders hold everything. */
  private readonly shared: number = 0;
  private readonly byFolder: boolean;
  /** The top-level files that join several files. */
  private readonly joining = new Set<string>();

  constructor(clues: CaveClue[]) {
    const real = clues.filter((clue) => !isNoCave(clue.file));
    // Levels are made by underground surveys, and only then marked by the entrances that others declare.
    for (const underground of [true, false])
      for (const clue of real.filter((each) => each.underground === underground)) {
        this.folders.add(foldersOf(clue.file), clue);
        this.names.add(levelsOf(clue.survey), clue);
        if (clue.file !== clue.top) this.joining.add(clue.top);
      }
    for (; this.folders.own === 0 && this.folders.children.size === 1; this.shared++)
      this.folders = [...this.folders.children.values()][0] ?? this.folders;
    const [outermost, second] = this.names.children.values();
    const entrances = [...this.folders.children.values()].filter((folder) => folder.anchored).length;
    // Under one name, folders that mostly lack an entrance are parts of one cave.
    const parts = this.names.anchored && entrances <= 2 && !this.folders.isRegion();
    const oneCave =
      outermost !== undefined && !second && (parts || this.folders.own > this.folders.children.size);
    this.byFolder = this.folders.children.size > 0 && !oneCave;
  }

  caveOf(file: string, survey: string, top: string): CaveKey {
    const folders = foldersOf(file);
    const below = folders.slice(this.shared);
    const depth = this.byFolder ? this.folders.caveDepth(below) : 0;
    if (depth > 0) return { name: below[depth - 1] ?? "", within: below.slice(0, depth - 1) };

    const levels = levelsOf(survey);
    const outermost = this.names.children.get(levels[0] ?? "");
    // Trips joined by a top-level file with no name around them make up the cave that the file is named for.
    const trip = !outermost?.children.size && !(outermost?.anchored && this.names.isRegion());
    if (levels.length === 0 || (trip && !this.byFolder && this.joining.has(top)))
      return { name: stemOf(top), within: [] };
    if (trip && !this.byFolder && !outermost?.anchored && this.shared > 0 && this.names.children.size > 1)
      return { name: folders[this.shared - 1] ?? stemOf(top), within: [] };
    const wrapper = this.byFolder && this.names.children.size === 1 && levels.length > 1;
    const named = Math.max(this.names.caveDepth(levels) || levels.length, wrapper ? 2 : 1);
    return { name: levels[named - 1] ?? "", within: levels.slice(0, named - 1) };
  }
}
