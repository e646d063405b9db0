import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { LIMITS } from "../../base/limits";
import { type Problem, problem } from "../../base/problems/problem";
import type { SurveyDate } from "../../model/survey/date";
import { joinNames } from "../../model/survey/names";
import type { FileTree } from "./load";
import type { ParsedFile } from "./parsed";

/** A file at its place in the hierarchy of surveys. */
export interface Placement {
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
    if (repeat && !own.has(file)) return;
    if (repeat) for (const part of parsed.parts) this.namesRepeated += 1 + part.stations.length;
    if (repeat && (this.placements.length >= LIMITS.filesRead || this.namesRepeated > LIMITS.namesRepeated)) {
      const message = `not read again: includes fan out to more than ${LIMITS.filesRead} files or ${LIMITS.namesRepeated} stations; include each file once`;
      if (!this.fannedOut) this.problems.push(problem("limit-exceeded", { file, line: 0 }, message));
      this.fannedOut = true;
      return;
    }
    const placement = { file, parsed, prefix, date, top, repeat };
    this.placements.push(placement);
    if (!repeat) {
      own.add(file);
      this.first.set(file, placement);
      this.problems.push(...parsed.problems, ...tree.problems);
      for (const part of parsed.parts) if (part.begun) this.begun.add(joinNames(prefix, part.path));
      if (own.size > 1 && parsed.includes.length === 0 && parsed.parts.some((part) => part.legs !== "none")) {
        const folder = posix.dirname(file);
        appendTo(this.neighbours, folder, placement);
      }
    }
    parsed.includes.forEach((include, i) => {
      const child = tree.children[i];
      if (child) this.visit(child, joinNames(prefix, include.path), include.date ?? date, top, own);
    });
  }

  /** A top-level file that shares a file with a fuller tree is another view of it, so it takes that tree's names. */
  private aligned(
    tree: FileTree,
    path: string,
    seen: Set<FileTree>,
  ): Pick<Placement, "prefix" | "top"> | null {
    const known = this.first.get(tree.file);
    if (known) {
      const fits =
        known.parsed.parts.some((part) => part.legs !== "none") &&
        (path === "" || `.${known.prefix}`.endsWith(`.${path}`));
      const prefix = known.prefix.slice(0, known.prefix.length - path.length).replace(/\.$/, "");
      if (fits) return { prefix, top: known.top };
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
    const others = this.neighbours.get(posix.dirname(file))?.slice(-100) ?? [];
    const home = others.find(
      ({ prefix }) => others.filter((other) => other.prefix === prefix).length * 2 > others.length,
    );
    if (!home || parsed.parts.some((part) => part.anchored)) return null;
    const fits = parsed.parts.every((part) =>
      part.begun ? !this.begun.has(joinNames(home.prefix, part.path)) : part.legs === "none",
    );
    return fits ? home : null;
  }
}

/** Places every file once, under the first of `tops` that reaches it. */
export function placeFiles(tops: FileTree[]): PlacedFiles {
  const placer = new FilePlacer();
  for (const top of tops) placer.add(top);
  return placer;
}
