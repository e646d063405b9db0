import { statSync } from "node:fs";
import { type Problem, problem } from "../../base/problems/problem";
import { firstConflictMarker, type Marker, oneSideOf, type Side } from "../../base/text/conflict-markers";
import { clip } from "../../base/text/lines";
import { type CodePage, WINDOWS_1252 } from "../../base/text/code-page";
import { type Decoded, decode, isUnicode } from "../../base/text/decode";
import { firstMisread } from "../../base/text/misread";
import { borrowBytes } from "./bytes";
import { type Bounds, FileFinder } from "./finder";
import { ReadCache } from "./cache";
import { causeOf } from "../../base/problems/cause";
import { LIMITS } from "../../base/limits";
import { type MisreadFile, misreadProblem } from "./misread-problem";

export interface FileOptions extends Bounds {
  cache?: ReadCache;
  codePageOf?: (file: string) => CodePage | undefined;
  /** Which side of each merge conflict is read. A cache serves only one. */
  side?: Side;
}

/** `page` is the one that is set for the file, if any is. */
export type ToText = (bytes: Buffer, page?: CodePage) => Decoded;

const SHOWN_LENGTH = 200;

/** The files of a repository during one reading: reads them, and notes those that it cannot. */
export class RepositoryFiles {
  readonly problems: Problem[] = [];
  readonly read = new Set<string>();
  readonly unreadable = new Set<string>();
  /** Those with conflict markers, of which one side was read. */
  readonly conflicted = new Set<string>();
  /** Further folders that were looked in, as absolute paths. */
  readonly folders = new Set<string>();
  readonly cache: ReadCache;
  readonly finder: FileFinder;
  private readonly latestResults = new Map<string, Map<string, unknown>>();
  private readonly misread = new Map<string, MisreadFile>();

  constructor(
    readonly root: string,
    private readonly options: FileOptions = {},
    isPartOfReading = false,
  ) {
    this.cache = options.cache ?? new ReadCache();
    if (!isPartOfReading) this.cache.begin();
    this.finder = new FileFinder(root, options, {
      unreadable: (path, message) => this.refuse(path, "unreadable-file", message),
      problem: (found) => this.problems.push(found),
    });
  }

  get confined(): boolean {
    return this.options.confined === true;
  }

  /** The same files, for a look at some that may be no concern of ours. What it reads or finds wrong is not noted here. */
  apart(): RepositoryFiles {
    return new RepositoryFiles(this.root, { ...this.options, cache: this.cache }, true);
  }

  nameOf(path: string): string {
    return this.finder.nameOf(path);
  }

  /** The cached results for a file as it now is, or null, with a problem, where it cannot be read. */
  results(path: string): Map<string, unknown> | null {
    try {
      const stats = statSync(path);
      if (stats.size > LIMITS.fileBytes) {
        const message = `not read: larger than ${LIMITS.fileBytes / 2 ** 20} MB; split it, or ignore it in qmtrack.json`;
        return this.refuse(path, "limit-exceeded", message);
      }
      this.read.add(this.nameOf(path));
      const results = this.cache.resultsFor(path, stats, this.codePageOf(path)?.name);
      this.latestResults.set(path, results);
      if (results.has("conflict")) this.reportConflict(path, results.get("conflict") as Marker);
      if (results.has("misread")) this.reportMisread(results.get("misread") as MisreadFile);
      return results;
    } catch (error) {
      return this.refuse(path, "unreadable-file", `not read: ${causeOf(error)}`);
    }
  }

  /**
   * A file's text, or null, with a problem. Of a merge conflict it gives one side, also with a problem.
   * Ask for its `results` first, which checks its size.
   */
  text(path: string, toText: ToText = decode): Decoded | null {
    try {
      const bytes = borrowBytes(path);
      const decoded = toText(bytes, this.codePageOf(path));
      // A power cut can leave a file of the right length that holds only zeros.
      if (decoded.text !== "" || bytes.length < 4) return this.withoutConflicts(path, decoded);
      return this.refuse(path, "unreadable-file", "not read: it holds only NUL bytes; restore it from git");
    } catch (error) {
      return this.refuse(path, "unreadable-file", `not read: ${causeOf(error)}`);
    }
  }

  /** The same for a file whose words people will read, with a warning where they look misread. */
  checkedText(path: string, toText?: ToText): Decoded | null {
    const decoded = this.text(path, toText);
    if (!decoded || isUnicode(decoded) || decoded.declared) return decoded;
    const page = this.codePageOf(path);
    const found = firstMisread(decoded.text, page === undefined);
    if (found) {
      const misread = { ...found, file: this.nameOf(path), readAs: (page ?? WINDOWS_1252).name };
      this.latestResults.get(path)?.set("misread", misread);
      this.reportMisread(misread);
    }
    return decoded;
  }

  /** Whether a problem was found with the file as a whole, such as a merge conflict or text that looks misread. */
  isFaulty(path: string): boolean {
    const file = this.nameOf(path);
    return this.unreadable.has(file) || this.conflicted.has(file) || this.misread.has(file);
  }

  private codePageOf(path: string): CodePage | undefined {
    return this.options.codePageOf?.(this.nameOf(path));
  }

  private reportMisread(misread: MisreadFile): void {
    if (this.misread.has(misread.file)) return;
    this.misread.set(misread.file, misread);
    const [first = misread, ...others] = this.misread.values();
    const earlier = this.problems.findIndex(({ code }) => code === "misread-text");
    this.problems[earlier < 0 ? this.problems.length : earlier] = misreadProblem(first, others);
  }

  private withoutConflicts(path: string, decoded: Decoded): Decoded {
    const found = firstConflictMarker(decoded.text);
    if (!found) return decoded;
    const marker = { line: found.line, text: clip(found.text, SHOWN_LENGTH) };
    // A later reading may take all that it needs from the cache, and never see the text.
    this.latestResults.get(path)?.set("conflict", marker);
    this.reportConflict(path, marker);
    return { ...decoded, text: oneSideOf(decoded.text, this.options.side ?? "ours") };
  }

  private reportConflict(path: string, marker: Marker): void {
    const file = this.nameOf(path);
    if (this.conflicted.has(file)) return;
    this.conflicted.add(file);
    const message =
      "a merge left conflict markers in this file, so QMs that only the second side has are not listed; resolve the conflict and delete the markers";
    this.problems.push(problem("merge-conflict", { file, ...marker }, message));
  }

  /** Notes a file as there but not read. */
  refuse(path: string, code: "unreadable-file" | "limit-exceeded", message: string): null {
    const file = this.nameOf(path);
    if (!this.unreadable.has(file)) this.problems.push(problem(code, { file, line: 0 }, message));
    this.unreadable.add(file);
    this.read.delete(file);
    return null;
  }
}
