import { type Dirent, readdirSync, closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import { firstConflictMarker, type Marker, oneSideOf, type Side } from "../../base/text/conflict-markers";
import { clip } from "../../base/text/lines";
import { type CodePage, WINDOWS_1252 } from "../../base/text/code-page";
import { type Decoded, decode, isUnicode } from "../../base/text/decode";
import { firstMisread } from "../../base/text/misread";
import { ReadCache } from "./cache";
import { causeOf } from "../../base/problems/cause";
import { LIMITS } from "../../base/limits";
import { type MisreadFile, misreadProblem } from "./misread-problem";
import { isPrivate, stepsOf } from "./private-files";
import { isPublishedPath, PUBLISHED_MANIFEST } from "./published-files";

export interface FileOptions {
  /** Read nothing outside the root, and no private file in it, whether an include or a symlink leads there. */
  confined?: boolean;
  cache?: ReadCache;
  ignores?: (file: string) => boolean;
  codePageOf?: (file: string) => CodePage | undefined;
  /** Which side of each merge conflict is read. A cache serves only one. */
  side?: Side;
}

/** `path` is absolute and real. */
export type Found = { kind: "file"; path: string } | { kind: "missing" | "outside" | "ignored" };

/** `page` is the one that is set for the file, if any is. */
export type ToText = (bytes: Buffer, page?: CodePage) => Decoded;

interface Entry {
  path: string;
  kind: "file" | "folder" | "other";
}

interface Listing {
  exact: Map<string, Dirent>;
  loose?: Map<string, Dirent>;
}

const SHOWN_LENGTH = 200;

function loosely(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The files of a repository during one reading: finds them, reads them, and notes those that it cannot. */
export class RepositoryFiles {
  readonly problems: Problem[] = [];
  readonly read = new Set<string>();
  readonly unreadable = new Set<string>();
  /** Those with conflict markers, of which one side was read. */
  readonly conflicted = new Set<string>();
  /** For each file, those that it was found to name. */
  readonly includes = new Map<string, Set<string>>();
  /** Further folders that were looked in, as absolute paths. */
  readonly folders = new Set<string>();
  readonly cache: ReadCache;
  private readonly listings = new Map<string, Listing>();
  private readonly latestResults = new Map<string, Map<string, unknown>>();
  private readonly misread = new Map<string, MisreadFile>();
  private readonly rootPrefix: string;
  private buffer = Buffer.allocUnsafe(256 * 1024);

  constructor(
    readonly root: string,
    private readonly options: FileOptions = {},
    isPartOfReading = false,
  ) {
    this.cache = options.cache ?? new ReadCache();
    if (!isPartOfReading) this.cache.begin();
    this.rootPrefix = root.endsWith(sep) ? root : root + sep;
  }

  get confined(): boolean {
    return this.options.confined === true;
  }

  /** The same files, for a look at some that may be no concern of ours. What it reads or finds wrong is not noted here. */
  apart(): RepositoryFiles {
    return new RepositoryFiles(this.root, { ...this.options, cache: this.cache }, true);
  }

  /** A path as a reading names it: relative to the root, with forward slashes. */
  nameOf(path: string): string {
    const name = path.startsWith(this.rootPrefix)
      ? path.slice(this.rootPrefix.length)
      : relative(this.root, path);
    return sep === "/" ? name : name.replaceAll(sep, "/");
  }

  /** Every file whose name `wanted` accepts, shallowest first. Hidden files and folders are left out, and so is a published site. */
  walk(wanted: (name: string) => boolean): string[] {
    const files = new Set<string>();
    const folders = new Set([this.root]);
    const sites: string[] = [];
    const isPublished = (path: string): boolean =>
      sites.some((site) => isPublishedPath(relative(site, path).replaceAll(sep, "/")));
    for (const folder of folders) {
      const { exact } = this.list(folder);
      if (exact.has(PUBLISHED_MANIFEST)) sites.push(folder);
      for (const [name, dirent] of exact) {
        if (name.startsWith(".") || name === "node_modules" || name === "__MACOSX") continue;
        if (dirent.isFile() && !wanted(name)) continue;
        const { path, kind } = this.follow(folder, dirent);
        if (kind !== "folder" && !wanted(name)) continue;
        const file = this.nameOf(folder + sep + name).replace(/^\//, "");
        if (this.options.ignores?.(file) || (kind === "file" && isPublished(path))) continue;
        if (this.forbids(path) || (kind === "file" && dirent.isSymbolicLink() && this.hides(path))) {
          const message =
            "this link leads out of the repository's survey data and is not followed; copy its target in";
          this.problems.push(problem("outside-repository", { file, line: 0 }, message));
        } else if (kind === "folder") folders.add(path);
        else if (kind === "file") files.add(path);
        else this.refuse(path, "unreadable-file", "not read: it is a broken link, or not an ordinary file");
      }
    }
    return [...files];
  }

  /** The ordinary files in the folder of `path` whose names `wanted` accepts. */
  beside(path: string, wanted: (name: string) => boolean): string[] {
    const folder = dirname(path);
    return [...this.list(folder).exact]
      .filter(([name, dirent]) => dirent.isFile() && !name.startsWith(".") && wanted(name))
      .map(([name]) => resolve(folder, name))
      .filter((each) => !this.options.ignores?.(this.nameOf(each)));
  }

  /** Locates a file that is to be read as part of `from`, and notes that among the `includes`. */
  find(from: string, target: string, ...extensions: string[]): Found {
    const found = this.locate(from, target, ...extensions);
    // A merge may have moved a file that one side of a conflict still names.
    const paths =
      found.kind === "file"
        ? [found.path]
        : ["", ...extensions].map((end) => resolve(dirname(from), target.replaceAll("\\", "/") + end));
    const targets = this.includes.get(this.nameOf(from)) ?? new Set<string>();
    for (const path of paths) targets.add(this.nameOf(path));
    this.includes.set(this.nameOf(from), targets);
    return found;
  }

  /** The file that `from` names as `target`, with either slash, in any letter case and Unicode form. */
  locate(from: string, target: string, ...extensions: string[]): Found {
    const typed = target.replaceAll("\\", "/");
    const { start, steps, foreign } = stepsOf(from, typed);
    if (foreign && this.confined) return { kind: "outside" };
    const name = steps.pop() ?? "";
    let folder: string | undefined = start;
    for (const step of steps) {
      if (folder === undefined || step === "" || step === ".") continue;
      folder = step === ".." ? dirname(folder) : this.child(folder, [step], "folder");
    }
    const path =
      folder === undefined
        ? undefined
        : this.child(folder, [name, ...extensions.map((extension) => name + extension)], "file");
    // The answer for a path outside is the same whether or not it exists.
    const meant = path ?? folder ?? resolve(dirname(from), typed);
    if (this.forbids(meant) || (path !== undefined && this.hides(path))) return { kind: "outside" };
    if (this.options.ignores?.(this.nameOf(path ?? resolve(dirname(from), typed))))
      return { kind: "ignored" };
    return path === undefined ? { kind: "missing" } : { kind: "file", path };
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
      const bytes = this.bytes(path);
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

  /** Valid until the next call: one buffer for thousands of small files spares much garbage collection. */
  private bytes(path: string): Buffer {
    const descriptor = openSync(path, "r");
    try {
      let length = 0;
      for (
        let count;
        (count = readSync(descriptor, this.buffer, length, this.buffer.length - length, null));
      ) {
        length += count;
        if (length > LIMITS.fileBytes) throw new Error("it grew too large while it was read");
        if (length === this.buffer.length) this.buffer = Buffer.concat([this.buffer], length * 4);
      }
      return this.buffer.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }

  /** Notes a file as there but not read. */
  refuse(path: string, code: "unreadable-file" | "limit-exceeded", message: string): null {
    const file = this.nameOf(path);
    if (!this.unreadable.has(file)) this.problems.push(problem(code, { file, line: 0 }, message));
    this.unreadable.add(file);
    this.read.delete(file);
    return null;
  }

  private contains(path: string): boolean {
    return path === this.root || path.startsWith(this.rootPrefix);
  }

  private forbids(path: string): boolean {
    return this.confined && !this.contains(path);
  }

  private hides(path: string): boolean {
    return this.confined && isPrivate(this.root, path);
  }

  private child(folder: string, names: string[], kind: Entry["kind"]): string | undefined {
    const listing = this.list(folder);
    const pick = (lookUp: (name: string) => Dirent | undefined): string | undefined => {
      for (const name of names) {
        const dirent = lookUp(name);
        const entry = dirent && this.follow(folder, dirent);
        if (entry?.kind === kind) return entry.path;
      }
      return undefined;
    };
    return (
      pick((name) => listing.exact.get(name)) ??
      pick((name) => {
        listing.loose ??= new Map([...listing.exact].map(([exact, dirent]) => [loosely(exact), dirent]));
        return listing.loose.get(loosely(name));
      })
    );
  }

  private follow(folder: string, dirent: Dirent): Entry {
    let path = (folder.endsWith(sep) ? folder : folder + sep) + dirent.name;
    try {
      const target = dirent.isSymbolicLink() ? statSync((path = realpathSync.native(path))) : dirent;
      return { path, kind: target.isFile() ? "file" : target.isDirectory() ? "folder" : "other" };
    } catch {
      return { path, kind: "other" };
    }
  }

  private list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    this.listings.set(folder, (listing = { exact: new Map() }));
    try {
      const dirents = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      for (const dirent of dirents) listing.exact.set(dirent.name, dirent);
    } catch (error) {
      if (folder === this.root) throw new UserError(`cannot read ${folder}: ${causeOf(error)}`);
      if (this.contains(folder)) this.refuse(folder, "unreadable-file", `folder not read: ${causeOf(error)}`);
    }
    return listing;
  }
}
