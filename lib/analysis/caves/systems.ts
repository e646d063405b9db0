import { appendTo } from "../../base/append-to";
import { type Branch, branchOf } from "./branch";
import { DisjointSets } from "../../base/disjoint-sets";
import { cavesAndParts, isDivided } from "./several-caves";
import { isUnsorted } from "./words";

/** A cave or a system. */
export interface Found {
  /** The branch that it is named after. */
  head: Branch;
  /** The branches whose surveys it is the cave of. */
  branches: Branch[];
  isSystem: boolean;
  system?: Found;
}

/** A divided branch, which may give its name to a system. */
interface Host {
  branch: Branch;
  /** How many caves it holds. */
  caves: number;
}

const SEVERAL = 2;

function dividedIn(branch: Branch): Branch[] {
  return isDivided(branch) ? [...branch.members.flatMap(dividedIn), branch] : [];
}

/** The legs that stand directly in a divided branch, without its members. */
function ownLegsOf(branch: Branch): Branch[] {
  return branch.own ? [branchOf({ ...branch, members: [], isOwnLegs: true })] : [];
}

function joinedGroups(pieces: Branch[]): Branch[][] {
  const networks = new DisjointSets<unknown>();
  for (const piece of pieces) networks.join([piece, ...piece.passages.map(({ network }) => network)]);
  const groups = new Map<unknown, Branch[]>();
  for (const piece of pieces) appendTo(groups, networks.find(piece), piece);
  return [...groups.values()];
}

/** Those of some joined pieces that are caves. */
function cavesAmong(pieces: Branch[]): Branch[] {
  const isHeap = ({ name, passages }: Branch): boolean =>
    isUnsorted(name) || passages.every(({ clue }) => clue.file.split("/").some(isUnsorted));
  const entered = pieces.filter((piece) => piece.hasEntrance && !isHeap(piece));
  // Where entrances are marked as a rule, a fixed point alone is one underground, such as a radio-location.
  const isMarked = ({ passages }: Branch): boolean => passages.some(({ clue }) => clue.marksEntrance);
  const marked = entered.filter(isMarked).length;
  const marksAsARule = marked >= SEVERAL && marked > entered.length / 2;
  return marksAsARule ? entered.filter((piece) => isMarked(piece) || piece.called === "cave") : entered;
}

function largest(pieces: Branch[]): Branch {
  return pieces.reduce((best, piece) => (piece.passages.length > best.passages.length ? piece : best));
}

/** The divided branches around each cave, innermost first. */
function hostsAround(divided: Branch[], allCaves: ReadonlySet<Branch>): Map<Branch, Host[]> {
  const around = new Map<Branch, Host[]>();
  for (const branch of divided) {
    const caves = cavesAndParts(branch).filter((piece) => allCaves.has(piece));
    const host = { branch, caves: caves.length };
    for (const cave of caves) appendTo(around, cave, host);
  }
  return around;
}

/** The branch that cavers would call these joined caves by. Most of the caves in it must be among them. */
function hostOf(caves: Branch[], around: Map<Branch, Host[]>): Branch | undefined {
  const held = new Map<Host, number>();
  for (const host of caves.flatMap((cave) => around.get(cave) ?? []))
    held.set(host, (held.get(host) ?? 0) + 1);
  const candidates = [...held].flatMap(([{ branch, caves: all }, inside]) => {
    const others = all - inside;
    if (branch.called === "region" || inside < SEVERAL || inside <= others) return [];
    const isCalledSo = branch.called === "system" && inside > caves.length / 2;
    return { branch, inside, others, isCalledSo, isSurvey: branch.holder === "survey" };
  });
  // Of equals the innermost wins, which comes first.
  candidates.sort(
    (a, b) =>
      Number(b.isCalledSo) - Number(a.isCalledSo) ||
      b.inside - a.inside ||
      a.others - b.others ||
      Number(b.isSurvey) - Number(a.isSurvey),
  );
  return candidates[0]?.branch;
}

/** The caves of a tree, and the systems that they make. */
export function cavesAndSystems(tree: Branch): Found[] {
  const divided = dividedIn(tree);
  const groups = joinedGroups([...cavesAndParts(tree), ...divided.flatMap(ownLegsOf)]).map((pieces) => ({
    pieces,
    // The fixed points that stand beside a region's or a system's own legs are those of its caves.
    caves: cavesAmong(pieces.filter((piece) => !piece.isOwnLegs)),
  }));
  const allCaves = new Set(groups.flatMap(({ caves }) => caves));
  const hosts = hostsAround(divided, allCaves);

  const found: Found[] = [];
  for (const { pieces, caves } of groups.filter(({ caves }) => caves.length > 0)) {
    const parts = pieces.filter((piece) => !allCaves.has(piece));
    const host = hostOf(caves, hosts);
    const system = host && { head: host, branches: [host, ...parts], isSystem: true };
    if (system) found.push(system);
    const takesParts = system ? null : largest(caves);
    for (const head of caves)
      found.push({
        head,
        branches: head === takesParts ? [head, ...parts] : [head],
        isSystem: false,
        system,
      });
  }

  // What has no entrance, and is joined to nothing that has, is the system's if it lies in one.
  const inSystem = new Set(found.flatMap(({ head, isSystem }) => (isSystem ? head.passages : [])));
  for (const { pieces } of groups.filter(({ caves }) => caves.length === 0)) {
    const liesInSystem = pieces.every(({ passages }) => passages.every((each) => inSystem.has(each)));
    const onlyLinksCaves = pieces.every((piece) => piece.isOwnLegs && !piece.hasEntrance);
    if (!liesInSystem && !onlyLinksCaves)
      found.push({ head: largest(pieces), branches: pieces, isSystem: false });
  }
  return found;
}
