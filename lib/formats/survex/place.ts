import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { LIMITS } from "../../base/limits";
import { type Problem, problem } from "../../base/problems/problem";
import type { SurveyDate } from "../../model/survey/date";
import { joinNames } from "../../model/survey/names";
import type { FileTree } from "./load";
import { hasAnchor, hasLegs, type ParsedFile } from "./parsed";

/** A file at its place in the hierarchy of surveys. */
export interface Placement {
  /** Absolute. */
  path: string;
  file: string;
  parsed: ParsedFile;
  /** The survey that includes it, in full. */
  prefix: string;
  /** The date in force where it is included. */
  date: SurveyDate | null;
  /** The top-level file that it is read under. */
  top: string;
  /** The file was placed before, under another name. It gives its stations again, but not its QMs. */
  repeat: boolean;
}

export interface PlacedFiles {
  placements: Placement[];
  problems: Problem[];
}

/** Only the last so many files of a folder are asked where a new one belongs, since each is compared with each. */
const MOST_NEIGHBOURS = 100;

class FilePlacer implements PlacedFiles {
  readonly placements: Placement[] = [];
  readonly problems: Problem[] = [];
  private fannedOut = false;
  private namesRepeated = 0;
  private readonly first = new Map<string, Placement>();
  private readonly begun = new Set<string>();
  /** For each folder, the included files in it that hold legs. */
  private readonly neighbours = new Map<string, Placement[]>();

  add(top: FileTree): void {
    const alone = top.children.length === 0;
    const home = alone ? this.besideNeighbours(top) : this.aligned(top, "", new Set());
    this.visit(top, home?.prefix ?? "", null, home?.top ?? top.file, new Set());
  }

  private visit(
    tree: FileTree,
    prefix: string,
    date: SurveyDate | null,
    top: string,
    own: Set<string>,
  ): void {
    const { file, parsed } = tree;
    const repeat = this.first.has(file);
    if (repeat) {
      const belongsToEarlierTop = !own.has(file);
      if (belongsToEarlierTop) return;
      for (const part of parsed.parts) this.namesRepeated += 1 + part.stations.length;
      const overLimit =
        this.placements.length >= LIMITS.filesRead || this.namesRepeated > LIMITS.namesRepeated;
      if (overLimit) return this.reportFanOut(file);
    }
    const placement = { path: tree.path, file, parsed, prefix, date, top, repeat };
    this.placements.push(placement);
    if (!repeat) {
      own.add(file);
      this.first.set(file, placement);
      this.problems.push(...parsed.problems, ...tree.problems);
      for (const part of parsed.parts) if (part.begun) this.begun.add(joinNames(prefix, part.path));
      const isIncluded = own.size > 1;
      const isSurveyFile = parsed.includes.length === 0 && hasLegs(parsed);
      if (isIncluded && isSurveyFile) appendTo(this.neighbours, posix.dirname(file), placement);
    }
    parsed.includes.forEach((include, i) => {
      const child = tree.children[i];
      if (child) this.visit(child, joinNames(prefix, include.path), include.date ?? date, top, own);
    });
  }

  private reportFanOut(file: string): void {
    if (this.fannedOut) return;
    this.fannedOut = true;
    const message = `not read again: includes fan out to more than ${LIMITS.filesRead} files or ${LIMITS.namesRepeated} stations; include each file once`;
    this.problems.push(problem("limit-exceeded", { file, line: 0 }, message));
  }

  /** A top-level file that shares a file with a fuller tree is another view of it, so it takes that tree's names. */
  private aligned(
    tree: FileTree,
    path: string,
    seen: Set<FileTree>,
  ): Pick<Placement, "prefix" | "top"> | null {
    const known = this.first.get(tree.file);
    if (known) {
      const namesAgree = path === "" || `.${known.prefix}`.endsWith(`.${path}`);
      const prefix = known.prefix.slice(0, known.prefix.length - path.length).replace(/\.$/, "");
      if (namesAgree && hasLegs(known.parsed)) return { prefix, top: known.top };
    }
    if (seen.has(tree)) return null;
    seen.add(tree);
    for (const [i, include] of tree.parsed.includes.entries()) {
      const child = tree.children[i];
      const home = child && this.aligned(child, joinNames(path, include.path), seen);
      if (home) return home;
    }
    return null;
  }

  /**
   * Last night's survey takes the name that it will have once it is included like the others in its folder.
   * A file with a fixed point or an entrance stands alone, and so does a second copy of a survey.
   */
  private besideNeighbours({ file, parsed }: FileTree): Placement | null {
    if (hasAnchor(parsed)) return null;
    const others = this.neighbours.get(posix.dirname(file))?.slice(-MOST_NEIGHBOURS) ?? [];
    const isPrefixOfMost = (prefix: string): boolean =>
      others.filter((other) => other.prefix === prefix).length > others.length / 2;
    const home = others.find(({ prefix }) => isPrefixOfMost(prefix));
    if (!home) return null;
    const repeatsSurvey = parsed.parts.some(
      ({ begun, path }) => begun && this.begun.has(joinNames(home.prefix, path)),
    );
    const hasLegsOutsideSurvey = parsed.parts.some(({ begun, legs }) => !begun && legs !== "none");
    return repeatsSurvey || hasLegsOutsideSurvey ? null : home;
  }
}

/** Places every file once, under the first of `tops` that reaches it. */
export function placeFiles(tops: FileTree[]): PlacedFiles {
  const placer = new FilePlacer();
  for (const top of tops) placer.add(top);
  return placer;
}
