import type { Branch } from "./branch";
import { holdsYear, isFiling, kindCalled, plain } from "./words";

const SEVERAL = 2;

function isMost(count: number, all: number): boolean {
  return count > all / 2;
}

function holdsSurveys({ members }: Branch): boolean {
  return members.length > 0;
}

function isNamesake(member: Branch, branch: Branch): boolean {
  return plain(member.name) === plain(branch.name);
}

/** By its title or name, or else by that of the one folder that holds its files. */
function isCalledCave({ called, folder, passages }: Branch): boolean {
  if (called) return called === "cave";
  const isInOneFolder = passages.every(({ folders }) => folders.length === folder.length);
  return isInOneFolder && kindCalled(folder.at(-1) ?? "") === "cave";
}

/** "Birch Hole" in "Alder Pot" is another cave, and "Alder Pot entrance series" is not. */
function isCalledOtherCave(member: Branch, branch: Branch): boolean {
  const titleOf = ({ clue, name }: Branch): string => plain(clue?.title ?? "") || plain(name);
  const ownNames = [titleOf(branch), ...branch.folder.slice(-1).map(plain)];
  return member.called === "cave" && !ownNames.some((name) => titleOf(member).includes(name));
}

/** Whether most of the members are joined underground, to each other or by way of passage elsewhere. */
function hangsTogether({ members }: Branch): boolean {
  const counts = new Map<unknown, number>();
  for (const { passages } of members)
    for (const network of new Set(passages.map((passage) => passage.network)))
      counts.set(network, (counts.get(network) ?? 0) + 1);
  return [...counts.values()].some((count) => isMost(count, members.length));
}

/** Whether members that each have an entrance are caves, and not the trips that happen to start at one. */
function entrancesAreCaves(branch: Branch, entered: Branch[]): boolean {
  const candidates = entered.filter(({ name }) => !isFiling(name));
  if (candidates.length < SEVERAL) return false;
  if (branch.called === "system" || branch.called === "region") return true;

  const mostHaveEntrance = isMost(candidates.length, branch.members.length);
  const namesake = candidates.find((member) => isNamesake(member, branch));
  const isNamedAfterMainEntrance = namesake && !(mostHaveEntrance && holdsSurveys(namesake));
  if (isNamedAfterMainEntrance) return false;

  if (candidates.filter((member) => isCalledOtherCave(member, branch)).length >= SEVERAL) return true;
  if (isCalledCave(branch)) return false;

  if (candidates.filter(holdsSurveys).length >= SEVERAL) return true;
  const areDatedTrips = candidates.every(({ name }) => holdsYear(name));
  return mostHaveEntrance && !areDatedTrips;
}

/** Whether members that are not joined to each other are caves, and not trips that wait for their equates. */
function unjoinedAreCaves(branch: Branch, entered: Branch[]): boolean {
  const { holder, members, folder, hasEntrance } = branch;
  if (holder === "loose") return false;
  if (entered.length >= SEVERAL)
    return !isCalledCave(branch) || entered.some((member) => isCalledOtherCave(member, branch));

  const isWhole = (member: Branch): boolean => member.members.length >= SEVERAL && hangsTogether(member);
  const hasOwnFolder = (member: Branch): boolean => member.folder.length > folder.length;
  if (holder === "project") return members.some((member) => holdsSurveys(member) || hasOwnFolder(member));
  if (hasEntrance || isCalledCave(branch)) return false;
  if (members.filter(isWhole).length >= SEVERAL) return true;
  return holder === "survey" && isMost(members.filter(hasOwnFolder).length, members.length);
}

/** Whether a branch with one member and no legs of its own says nothing of the cave that the member does not. */
function isWrapper(branch: Branch, only: Branch): boolean {
  const { name, called, holder, project } = branch;
  if (isFiling(name)) return true;
  // A top-level file at the root names the cave of its trips from the first trip on.
  if (holder === "project") return holdsSurveys(only) || project?.top.includes("/") === true;
  return (called === "region" || called === "system") && !isNamesake(only, branch);
}

function decide(branch: Branch): boolean {
  const { members, own, passages } = branch;
  const [first, second] = members;
  if (!first) return false;
  if (!second) return isDivided(first) || (!own && isWrapper(branch, first));

  const together = hangsTogether(branch);
  const entrances = passages.filter(({ hasEntrance }) => hasEntrance).length;
  if (together && entrances < SEVERAL) return false;

  const entered = members.filter(({ hasEntrance }) => hasEntrance);
  const holdsSeveralCaves = (member: Branch): boolean =>
    cavesAndParts(member).filter(({ hasEntrance }) => hasEntrance).length >= SEVERAL;
  if (entered.some(holdsSeveralCaves) || entrancesAreCaves(branch, entered)) return true;
  return !together && (branch.called === "region" || unjoinedAreCaves(branch, entered));
}

const decided = new WeakMap<Branch, boolean>();

/** Whether the caves are to be looked for among a branch's members. If not, it is one cave or a part of one. */
export function isDivided(branch: Branch): boolean {
  const divided = decided.get(branch) ?? decide(branch);
  decided.set(branch, divided);
  return divided;
}

/** The outermost branches that are not divided: caves, and the parts that lie between caves. */
export function cavesAndParts(branch: Branch): Branch[] {
  return isDivided(branch) ? branch.members.flatMap(cavesAndParts) : [branch];
}
