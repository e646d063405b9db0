import { posix } from "node:path";
import { appendTo } from "../../../base/append-to";
import { LIMITS } from "../../../base/limits";
import type { Problem } from "../../../base/problems/problem";
import { type Comparable, leadKey } from "./comparable";
import { type CopiedFile, copiedFiles, gatherOnlyInCopies, onlyInCopy } from "./messages";
import { areBeside, resembles } from "./resemblance";

export interface Copies {
  /** The copies, which are to be left unread. */
  files: ReadonlySet<string>;
  /** Those, and the copies that they include. */
  reached: ReadonlySet<string>;
  problems: Problem[];
  /**
   * The same copies with their problems, after an edit that left a file its subjects and includes, and some lead if it had
   * any. Null where it no longer resembles the same files, so that the search must be made again.
   */
  afterEdit(edited: Pick<Comparable, "file" | "leads" | "lines">): Copies | null;
}

interface Comparison {
  copy: Comparable;
  original: Comparable;
  isAlike: boolean;
}

/** Each copy with its original. */
type Pairs = Map<Comparable, Comparable>;

/** A file is compared with only so many in its folder, and as many elsewhere. */
const MOST_COMPARED = 50;

function isNamedAfterSubject({ file, subjects: [first = ""] }: Comparable): boolean {
  return posix.parse(file).name.toLowerCase() === first.toLowerCase().split(" ").at(-1);
}

/** A word by which people mark the folder or file that they no longer use. */
const PUT_AWAY =
  /(?<!\p{L})(?:old|bak|backups?|archived?|attic|copy|copie|kopie|copia|ancien|sauvegarde)(?!\p{L})/iu;

/** A club starts each year's list from the last. */
function yearIn({ file }: Comparable): number {
  return Number(file.match(/(?<!\d)(?:19|20)\d\d(?!\d)/g)?.at(-1) ?? 0);
}

/** Tools make a copy's name by adding to the original's. Names only choose between files that are known to be alike. */
function likeliestOriginalFirst(a: Comparable, b: Comparable): number {
  const ranks = (each: Comparable): number[] => [
    each.named ? 0 : 1,
    each.includes.length > 0 ? 0 : 1,
    PUT_AWAY.test(each.file) ? 1 : 0,
    each.file.split("/").length,
    isNamedAfterSubject(each) ? 0 : 1,
    each.file.length,
    -yearIn(each),
  ];
  const [ours, theirs] = [ranks(a), ranks(b)];
  return ours.map((rank, at) => rank - (theirs[at] ?? 0)).find(Boolean) ?? (a.file < b.file ? -1 : 1);
}

/** The files that have a lead, or include one that does, at whatever remove. */
function reachingLeads(all: readonly Comparable[]): Set<Comparable> {
  const includers = new Map<string, Comparable[]>();
  for (const each of all) for (const file of each.includes) appendTo(includers, file, each);
  const reaching = new Set(all.filter(({ leads }) => leads.length > 0));
  for (const { file } of reaching) for (const includer of includers.get(file) ?? []) reaching.add(includer);
  return reaching;
}

class Originals {
  /** Those that each file took part in. */
  readonly comparisons = new Map<string, Comparison[]>();
  private readonly inFolder = new Map<string, Comparable[]>();
  private readonly anywhere = new Map<string | undefined, Comparable[]>();
  private readonly byFile: Map<string, Comparable>;
  private readonly reachingLeads: Set<Comparable>;

  constructor(all: readonly Comparable[]) {
    this.byFile = new Map(all.map((each) => [each.file, each]));
    this.reachingLeads = reachingLeads(all);
  }

  add(file: Comparable): void {
    appendTo(this.inFolder, Originals.folderKey(file), file);
    appendTo(this.anywhere, file.subjects[0], file);
  }

  /** Old versions of surveys are kept in other folders on purpose, and matter only if they would repeat leads. */
  pairsFor(copy: Comparable): Pairs | undefined {
    const beside = this.inFolder.get(Originals.folderKey(copy)) ?? [];
    const elsewhere = this.reachingLeads.has(copy) ? (this.anywhere.get(copy.subjects[0]) ?? []) : [];
    for (const original of new Set([beside, elsewhere].flatMap((some) => some.slice(0, MOST_COMPARED)))) {
      const pairs: Pairs = new Map();
      const mayRepeatLeads = areBeside(copy, original) || this.reachingLeads.has(original);
      if (mayRepeatLeads && this.pair(copy, original, pairs)) return pairs;
    }
    return undefined;
  }

  private static folderKey({ file, subjects: [first = ""] }: Comparable): string {
    return `${posix.dirname(file)}\n${first}`;
  }

  private includedBy({ includes }: Comparable): Comparable[] {
    return includes.flatMap((file) => this.byFile.get(file) ?? []);
  }

  /** A copy may include only what the original does, or copies of that: else leaving it out would lose a file. */
  private pair(copy: Comparable, original: Comparable, pairs: Pairs, depth = 0): boolean {
    if (pairs.has(copy)) return true;
    if (depth > LIMITS.includeDepth) return false;
    const comparison = { copy, original, isAlike: resembles(copy, original) };
    for (const { file } of [copy, original]) appendTo(this.comparisons, file, comparison);
    if (!comparison.isAlike) return false;
    pairs.set(copy, original);
    const theirs = new Map<string, Comparable[]>();
    for (const each of this.includedBy(original)) appendTo(theirs, each.subjects[0] ?? "", each);
    const isAccountedFor = (ours: Comparable): boolean => {
      // No other can resemble it, and a cave may include hundreds of files.
      const namesakes = theirs.get(ours.subjects[0] ?? "") ?? [];
      if (namesakes.includes(ours) || (theirs.size > 0 && pairs.has(ours))) return true;
      return namesakes.some((other) => this.pair(ours, other, pairs, depth + 1));
    };
    if (this.includedBy(copy).every(isAccountedFor)) return true;
    pairs.delete(copy);
    return false;
  }
}

function leadsOnlyIn(copy: Comparable, original: Comparable): Problem[] {
  const known = new Set(original.leads.map(leadKey));
  const spots = new Set(original.leads.flatMap(({ spot }) => spot ?? []));
  return copy.leads
    .filter((lead) => !known.has(leadKey(lead)) && !(lead.spot && spots.has(lead.spot)))
    .slice(0, LIMITS.problemsPerFile)
    .map((lead) => onlyInCopy(copy.file, lead, original.file));
}

/** Finds the files that nothing includes and that repeat another, which is read in their place. */
export function findCopies(all: readonly Comparable[]): Copies {
  const included = new Set(all.flatMap(({ includes }) => includes));
  const originals = new Originals(all);
  const isInUse = ({ file, chosen = false }: Comparable): boolean => chosen || included.has(file);
  for (const each of all.filter(isInUse)) originals.add(each);
  const loose = all.filter((each) => !isInUse(each)).sort(likeliestOriginalFirst);

  const copies: CopiedFile[] = [];
  const reached = new Set<string>();
  const paired: { copy: Comparable; original: Comparable; lost: Problem[] }[] = [];
  for (const file of [...loose.filter(({ unread }) => !unread), ...loose.filter(({ unread }) => unread)]) {
    const pairs = originals.pairsFor(file);
    if (!pairs) {
      if (!file.unread) originals.add(file);
      continue;
    }
    copies.push({ file: file.file, original: pairs.get(file)?.file ?? "" });
    for (const [copy, original] of pairs) {
      if (!reached.has(copy.file)) paired.push({ copy, original, lost: leadsOnlyIn(copy, original) });
      reached.add(copy.file);
    }
  }
  const found = (): Copies => ({
    files: new Set(copies.map(({ file }) => file)),
    reached,
    problems: [...copiedFiles(copies), ...gatherOnlyInCopies(paired.flatMap(({ lost }) => lost))],
    afterEdit({ file, leads, lines }) {
      const comparisons = originals.comparisons.get(file) ?? [];
      for (const { copy, original } of comparisons)
        Object.assign(copy.file === file ? copy : original, { leads, lines });
      if (comparisons.some(({ copy, original, isAlike }) => resembles(copy, original) !== isAlike))
        return null;
      for (const pair of paired)
        if (pair.copy.file === file || pair.original.file === file)
          pair.lost = leadsOnlyIn(pair.copy, pair.original);
      return found();
    },
  });
  return found();
}
