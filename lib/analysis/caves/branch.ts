import { appendTo } from "../../base/append-to";
import { stemOf } from "../../formats/files/file-names";
import type { CaveClue } from "../../formats/interface/cave-clue";
import { joinNames } from "../../model/survey/names";
import { commonFolder } from "./folders";
import type { Passage, Project } from "./projects";
import { type Kind, kindCalled } from "./words";

/**
 * What holds passages together: a named `survey`; a `project`'s top-level file that puts no name around them;
 * a `folder` within a project; or a folder of `loose` files, between which no ties can be written.
 */
type Holder = "survey" | "project" | "folder" | "loose";

interface Contents {
  holder: Holder;
  name: string;
  members: Branch[];
  /** The survey that it is, if any. */
  survey?: string;
  clue?: CaveClue;
  /** The legs that stand in it directly. */
  own?: Passage;
  project?: Project;
  /** Whether it is only the legs that stand directly in a survey, whose members go their own ways. */
  isOwnLegs?: boolean;
}

/** A survey or folder with all that is inside it. Only what has passage is in the tree. */
export interface Branch extends Contents {
  passages: Passage[];
  hasEntrance: boolean;
  /** The deepest folder that holds all its files. */
  folder: string[];
  called: Kind | null;
}

export function branchOf(contents: Contents, folder?: string[]): Branch {
  const { name, members, own, clue } = contents;
  const inside = members.flatMap(({ passages }) => passages);
  const passages = own ? [own, ...inside] : inside;
  const folders = members.map((member) => member.folder);
  return {
    ...contents,
    passages,
    hasEntrance: passages.some(({ hasEntrance }) => hasEntrance),
    folder: folder ?? commonFolder(own ? [own.folders, ...folders] : folders),
    called: kindCalled(clue?.title ?? "") ?? kindCalled(name),
  };
}

/** Splits branches into those that lie directly at `depth`, and those of each folder there. */
export function byFolder(branches: Branch[], depth: number): [Branch[], Map<string, Branch[]>] {
  const here: Branch[] = [];
  const below = new Map<string, Branch[]>();
  for (const branch of branches) {
    const name = branch.folder[depth];
    if (name === undefined) here.push(branch);
    else appendTo(below, name, branch);
  }
  return [here, below];
}

/** Many clubs put no survey around a cave's trips, and only keep them in one folder. */
function groupedByFolder(members: Branch[]): Branch[] {
  const depth = commonFolder(members.map(({ folder }) => folder)).length;
  const [here, below] = byFolder(members, depth);
  const grouped = Array.from(below, ([name, inside]) =>
    inside.length === 1 ? inside : [branchOf({ holder: "folder", name, members: groupedByFolder(inside) })],
  );
  return here.concat(grouped.flat());
}

/** The branch of a survey, from the passages in it, whose names have `depth` levels in common. */
function surveyBranch(project: Project, survey: string, depth: number, passages: Passage[]): Branch {
  const own = passages.find(({ clue }) => clue.survey === survey);
  const inner = new Map<string, Passage[]>();
  for (const passage of passages)
    if (passage !== own) appendTo(inner, passage.clue.survey.split(".")[depth] ?? "", passage);
  const members = Array.from(inner, ([name, inside]) =>
    surveyBranch(project, joinNames(survey, name), depth + 1, inside),
  );
  return branchOf({
    holder: depth === 0 ? "project" : "survey",
    name: survey.split(".")[depth - 1] ?? stemOf(project.top),
    members: groupedByFolder(members),
    survey,
    clue: project.clues.get(survey),
    own,
    project,
  });
}

export function treeOf(project: Project): Branch {
  return surveyBranch(project, "", 0, project.passages);
}

/** A branch and all that are inside it, each before its members. */
export function branchesIn(branch: Branch): Branch[] {
  return [branch, ...branch.members.flatMap(branchesIn)];
}
