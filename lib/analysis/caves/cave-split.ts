import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";
import { Level } from "./level";

/** Folders that sort files by kind or time, and say nothing of the cave. */
const FILING =
  /^(\.\.|(survey|survex|svx|therion|cave|raw)?[-_ ]?(data|files)|surveys?|survex|svx|therion|src|sources?|trips?|centrelines?|new|incoming|others?|misc|(expo[-_ ]?)?(19|20)\d\d)$/i;

/** With more folders than this that have an entrance, the folders are not taken for parts of one cave. */
const MOST_ENTRANCES_OF_ONE_CAVE = 2;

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

/** The cave that the first `depth` levels of `path` lead to. */
function keyAt(path: string[], depth: number): CaveKey {
  return { name: path[depth - 1] ?? "", within: path.slice(0, depth - 1) };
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
    while (this.folders.ownSurveys === 0) {
      const only = this.folders.onlyMember();
      if (!only) break;
      this.folders = only;
      this.shared++;
    }
    this.byFolder = this.folders.members.size > 0 && !this.isOneCave();
  }

  caveOf(file: string, survey: string, top: string): CaveKey {
    const folders = foldersOf(file);
    if (this.byFolder) {
      const below = folders.slice(this.shared);
      const depth = this.folders.caveDepth(below);
      if (depth > 0) return keyAt(below, depth);
    }

    const levels = levelsOf(survey);
    if (levels.length === 0) return { name: stemOf(top), within: [] };
    const caveOfTrip = this.byFolder ? null : this.caveOfLooseTrip(levels, folders, top);
    if (caveOfTrip !== null) return { name: caveOfTrip, within: [] };

    const depth = this.names.caveDepth(levels) || levels.length;
    // Where folders hold several caves, a name around them all is no cave.
    const outermostWrapsAll = this.byFolder && this.names.members.size === 1 && levels.length > 1;
    return keyAt(levels, outermostWrapsAll ? Math.max(depth, 2) : depth);
  }

  /** Under one name, folders that mostly lack an entrance are parts of one cave. */
  private isOneCave(): boolean {
    const { names, folders } = this;
    if (names.members.size !== 1) return false;
    const fewEntrances = folders.countAnchoredMembers() <= MOST_ENTRANCES_OF_ONE_CAVE;
    const foldersAreParts = names.anchored && fewEntrances && !folders.isRegion();
    const surveysOutnumberFolders = folders.ownSurveys > folders.members.size;
    return foldersAreParts || surveysOutnumberFolders;
  }

  /** A trip with no name around it is in the cave that its top-level file, or else its folder, is named for. */
  private caveOfLooseTrip(levels: string[], folders: string[], top: string): string | null {
    const outermost = this.names.members.get(levels[0] ?? "");
    const hasSubsurveys = outermost !== undefined && outermost.members.size > 0;
    const hasEntrance = outermost?.anchored === true;
    const isCaveOfRegion = hasEntrance && this.names.isRegion();
    if (hasSubsurveys || isCaveOfRegion) return null;
    if (this.joining.has(top)) return stemOf(top);

    const sharesFolderWithOthers = this.shared > 0 && this.names.members.size > 1;
    if (hasEntrance || !sharesFolderWithOthers) return null;
    return folders[this.shared - 1] ?? stemOf(top);
  }
}
