import type { CaveClue } from "../../formats/interface/cave-clue";

/** A level is a region when more than half of its members have an entrance of their own, and at least two do. */
const MOST_MEMBERS = { share: 1 / 2, fewest: 2 };
/** Where at least four have one, a third of the members is enough. */
const MANY_MEMBERS = { share: 1 / 3, fewest: 4 };
/** A level with this many surveys of its own for each member is a cave, however many entrances it has. */
const OWN_SURVEYS_PER_MEMBER = 3;

/** A level in a hierarchy of folders or of survey names. Its members are the levels just below it. */
export class Level {
  readonly members = new Map<string, Level>();
  /** Underground surveys at this very level. */
  ownSurveys = 0;
  /** Whether there is an entrance or a fixed point at this level or below. */
  anchored = false;
  private region?: boolean;

  add(path: string[], clue: CaveClue, depth = 0): void {
    this.anchored ||= clue.anchored;
    const name = path[depth];
    if (name === undefined) {
      if (clue.underground) this.ownSurveys++;
      return;
    }
    if (clue.underground && !this.members.has(name)) this.members.set(name, new Level());
    this.members.get(name)?.add(path, clue, depth + 1);
  }

  onlyMember(): Level | undefined {
    return this.members.size === 1 ? [...this.members.values()][0] : undefined;
  }

  countAnchoredMembers(): number {
    return [...this.members.values()].filter((member) => member.anchored).length;
  }

  /** Whether this holds caves, rather than parts of one. */
  isRegion(): boolean {
    this.region ??= this.looksLikeRegion();
    return this.region;
  }

  /** How many levels of `path` lead to its cave; 0 where it ends in a region. */
  caveDepth(path: string[], depth = 0): number {
    const name = path[depth];
    if (name === undefined) return 0;
    const member = this.members.get(name);
    if (!member) return depth + 1;
    const pathGoesOn = depth + 1 < path.length;
    // `north_caves/k7` is the cave `k7`, even while it is the only one there.
    const namedAsRegion = /[-_ ]caves$/i.test(name) && member.ownSurveys === 0 && pathGoesOn;
    return namedAsRegion || member.isRegion() ? member.caveDepth(path, depth + 1) : depth + 1;
  }

  private looksLikeRegion(): boolean {
    const members = this.members.size;
    if (this.ownSurveys >= members * OWN_SURVEYS_PER_MEMBER) return false;

    const anchored = this.countAnchoredMembers();
    const manyAreAnchored = anchored >= MANY_MEMBERS.fewest && anchored >= members * MANY_MEMBERS.share;
    if (manyAreAnchored) return true;

    const membersOutnumberSurveys = members > this.ownSurveys;
    const mostAreAnchored = anchored >= MOST_MEMBERS.fewest && anchored > members * MOST_MEMBERS.share;
    const wrapsRegion = this.onlyMember()?.isRegion() === true;
    return membersOutnumberSurveys && (mostAreAnchored || wrapsRegion);
  }
}
