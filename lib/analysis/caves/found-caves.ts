import type { CaveClue } from "../../formats/interface/cave-clue";
import type { Ties } from "../../formats/interface/ties";
import { surveyOfStation } from "../../model/survey/names";
import { type Branch, branchesIn, treeOf } from "./branch";
import type { CaveKey } from "./cave-key";
import { commonFolder, FolderIndex, foldersOf, isInside, stepsTo } from "./folders";
import { looseTrees } from "./loose-files";
import { type Project, projectKey, projectsOf } from "./projects";
import { cavesAndSystems, type Found } from "./systems";
import { isRegionName, plain, tellingName } from "./words";

/** The folder that holds a cave or system, and nothing of any other. */
interface Home {
  found: Found;
  /** Whether it was made for the cave. If not, the cave's project merely stands there, and others may beside it. */
  isDedicated: boolean;
}

function joinsFiles({ top, clues }: Project): boolean {
  return [...clues.values()].some(({ file }) => file !== top);
}

function isNamedAs(folder: string[], { name, clue }: Branch): boolean {
  return folder.length > 0 && [name, clue?.title ?? ""].map(plain).includes(plain(folder.at(-1) ?? ""));
}

function placeOf(top: string, survey: string): string {
  return `${projectKey(top)}\n${survey}`;
}

/** The places of a branch's outermost surveys. */
function placesOf({ project, survey = "", members }: Branch): string[] {
  return project ? [placeOf(project.top, survey)] : members.flatMap(placesOf);
}

/** The deepest folder that holds a branch's files, that which begins its survey included. */
function folderOf({ folder, clue, holder }: Branch): string[] {
  const begunIn = clue && holder === "survey" ? foldersOf(clue.file) : folder;
  return begunIn.length > 0 && isInside(folder, begunIn) ? begunIn : folder;
}

/**
 * The caves and systems of a repository with no known layout. Each project is divided by itself, the fullest first.
 * What is left over belongs to the cave in whose folder it lies, or else is sorted by folder.
 */
export class FoundCaves {
  /** The folder that holds every survey. */
  private readonly base: string[];
  /** The caves that have files in each folder, and the systems whose parts have. */
  private readonly filed = new FolderIndex<Found>();
  private readonly homes = new Map<string, Home>();
  /** By `placeOf`: what a survey is in, with all that is inside it unless that has an entry of its own. */
  private readonly bySurvey = new Map<string, Found>();
  /** Likewise, for the legs that stand directly in a survey that holds caves. */
  private readonly byOwnLegs = new Map<string, Found>();
  /** In lower case. */
  private readonly caveNames = new Set<string>();
  private readonly keys = new Map<Found, CaveKey>();

  constructor(clues: CaveClue[], ties: Ties[]) {
    const projects = projectsOf(clues, ties);
    this.base = commonFolder(projects.flatMap(({ passages }) => passages.map(({ folders }) => folders)));
    for (const project of projects.filter(joinsFiles)) {
      const tree = treeOf(project);
      if (!this.adopt(project, tree)) this.add(cavesAndSystems(tree), foldersOf(project.top));
    }
    const loose = projects
      .filter((project) => !joinsFiles(project))
      .map((project) => ({ project, tree: treeOf(project) }))
      .filter(({ project, tree }) => !this.adopt(project, tree))
      .map(({ tree }) => tree);
    const trees = looseTrees(loose, this.base, (folder) => this.filed.in(folder).size > 0);
    this.add(trees.flatMap(cavesAndSystems), this.base);
    for (const found of this.filed.in([]))
      if (!found.isSystem) this.caveNames.add(this.nameOf(found).name.toLowerCase());
  }

  caveOf(file: string, survey: string, top: string): CaveKey | null {
    let outer = survey;
    while (outer !== "" && !this.bySurvey.has(placeOf(top, outer))) outer = surveyOfStation(outer);
    const found =
      this.byOwnLegs.get(placeOf(top, survey)) ??
      this.bySurvey.get(placeOf(top, outer)) ??
      this.homeAround(foldersOf(file))?.found;
    return found ? this.keyOf(found) : null;
  }

  /** The cave or system in whose own folder a file lies. */
  caveAround(file: string): CaveKey | null {
    const home = this.homeAround(foldersOf(file));
    return home?.isDedicated ? this.keyOf(home.found) : null;
  }

  private add(caves: Found[], projectFolder: string[]): void {
    for (const found of caves) {
      for (const branch of found.branches) {
        const isHost = found.isSystem && branch === found.head;
        const index = branch.isOwnLegs ? this.byOwnLegs : this.bySurvey;
        for (const place of placesOf(branch)) index.set(place, found);
        if (!isHost) for (const { folders } of branch.passages) this.filed.add(folders, found);
      }
    }
    // A system comes before its caves, which take a folder that they have in common with it.
    for (const found of caves) {
      const folder = folderOf(found.head);
      const isDedicated = folder.length > projectFolder.length || isNamedAs(folder, found.head);
      if (this.isOnlyOneIn(folder, found)) this.homes.set(folder.join("/"), { found, isDedicated });
    }
  }

  private isOnlyOneIn(folder: string[], found: Found): boolean {
    for (const each of this.filed.in(folder)) if (each !== found && each.system !== found) return false;
    return true;
  }

  private homeAround(folder: string[]): (Home & { depth: number }) | undefined {
    const step = stepsTo(folder).findLast((each) => this.homes.has(each.join("/")));
    const home = step && this.homes.get(step.join("/"));
    return home && { ...home, depth: step.length };
  }

  /** Gives a project to the cave or system in whose folder it lies, unless it is a cave that stands beside that. */
  private adopt(project: Project, tree: Branch): boolean {
    const home = this.homeAround(tree.folder);
    if (!home) return false;
    const { found, isDedicated, depth } = home;
    const isSecondCave = tree.hasEntrance && found.head.hasEntrance;
    const standsApartAtRoot = depth === 0 && (tree.folder.length > 0 || joinsFiles(project));
    if (!isDedicated && (isSecondCave || standsApartAtRoot)) return false;
    this.bySurvey.set(placeOf(project.top, ""), found);
    return true;
  }

  private keyOf(found: Found): CaveKey {
    let key = this.keys.get(found);
    if (!key) {
      const { head, isSystem, system } = found;
      const branches = isSystem ? [head] : branchesIn(head);
      const { name, within } = this.nameOf(found);
      const isTaken = isSystem && this.caveNames.has(name.toLowerCase());
      key = {
        name: isTaken ? `${name}-system` : name,
        within,
        namedBy: branches.flatMap(({ clue }) => clue ?? []),
      };
      this.keys.set(found, key);
      key.system = isSystem ? key : system && this.keyOf(system);
    }
    return key;
  }

  /** A cave goes by the folder that it has to itself, if there is one, and else by its survey. */
  private nameOf(found: Found): CaveKey {
    const { head, isSystem } = found;
    const own = stepsTo(folderOf(head))
      .slice(this.base.length + 1)
      .filter((folder) => this.isOnlyOneIn(folder, found));
    const folder =
      own.find((each) => isNamedAs(each, head)) ??
      own.find((each) => !isSystem && !isRegionName(each.at(-1) ?? ""));
    if (folder) return { name: folder.at(-1) ?? "", within: folder.slice(this.base.length, -1) };
    return {
      name: tellingName(head.name, head.clue?.title ?? ""),
      within: head.survey?.split(".").slice(0, -1) ?? [],
    };
  }
}
