import { dirname, relative, resolve, sep } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { UserError } from "../../base/problems/user-error";
import { Folders } from "./folders";
import { isPrivate, stepsOf } from "./private-files";
import { PUBLISHED_MANIFEST, withoutPublished } from "./published-files";

export interface Bounds {
  /** Read nothing outside the root, and no private file in it, whether an include or a symlink leads there. */
  confined?: boolean;
  ignores?: (file: string) => boolean;
}

/** `path` is absolute and real. */
export type Found = { kind: "file"; path: string } | { kind: "missing" | "outside" | "ignored" };

/** Where a finder tells of what it had to pass over. */
interface Notes {
  unreadable(path: string, message: string): void;
  problem(found: Problem): void;
}

function isNeverSurveyData(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "__MACOSX";
}

/** Finds the files of a repository during one reading, by walking its folders or as one file names another. */
export class FileFinder {
  /** For each file, those that it was found to name. */
  readonly includes = new Map<string, Set<string>>();
  private readonly rootPrefix: string;
  private readonly folders = new Folders((folder, cause) => {
    if (folder === this.root) throw new UserError(`cannot read ${folder}: ${cause}`);
    if (this.contains(folder)) this.notes.unreadable(folder, `folder not read: ${cause}`);
  });

  constructor(
    private readonly root: string,
    private readonly bounds: Bounds,
    private readonly notes: Notes,
  ) {
    this.rootPrefix = root.endsWith(sep) ? root : root + sep;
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
    for (const folder of folders)
      for (const dirent of this.folders.entries(folder).values()) {
        const { name } = dirent;
        if (isNeverSurveyData(name) || (dirent.isFile() && !wanted(name))) continue;
        const { path, kind } = this.folders.follow(folder, dirent);
        if (kind !== "folder" && !wanted(name)) continue;
        const file = this.nameOf(folder + sep + name).replace(/^\//, "");
        if (this.bounds.ignores?.(file)) continue;
        if (this.forbids(path) || (kind === "file" && dirent.isSymbolicLink() && this.hides(path))) {
          const message =
            "this link leads out of the repository's survey data and is not followed; copy its target in";
          this.notes.problem(problem("outside-repository", { file, line: 0 }, message));
        } else if (kind === "folder") folders.add(path);
        else if (kind === "file") files.add(path);
        else this.notes.unreadable(path, "not read: it is a broken link, or not an ordinary file");
      }
    const sites = [...folders].filter((folder) => this.folders.entries(folder).has(PUBLISHED_MANIFEST));
    return withoutPublished([...files], sites);
  }

  /** The ordinary files in the folder of `path` whose names `wanted` accepts. */
  beside(path: string, wanted: (name: string) => boolean): string[] {
    const folder = dirname(path);
    return [...this.folders.entries(folder)]
      .filter(([name, dirent]) => dirent.isFile() && !name.startsWith(".") && wanted(name))
      .map(([name]) => resolve(folder, name))
      .filter((each) => !this.bounds.ignores?.(this.nameOf(each)));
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
    if (foreign && this.bounds.confined) return { kind: "outside" };
    const name = steps.pop() ?? "";
    let folder: string | undefined = start;
    for (const step of steps) {
      if (folder === undefined || step === "" || step === ".") continue;
      folder = step === ".." ? dirname(folder) : this.folders.child(folder, [step], "folder");
    }
    const path =
      folder === undefined
        ? undefined
        : this.folders.child(folder, [name, ...extensions.map((extension) => name + extension)], "file");
    // The answer for a path outside is the same whether or not it exists.
    const meant = path ?? folder ?? resolve(dirname(from), typed);
    if (this.forbids(meant) || (path !== undefined && this.hides(path))) return { kind: "outside" };
    if (this.bounds.ignores?.(this.nameOf(path ?? resolve(dirname(from), typed)))) return { kind: "ignored" };
    return path === undefined ? { kind: "missing" } : { kind: "file", path };
  }

  private contains(path: string): boolean {
    return path === this.root || path.startsWith(this.rootPrefix);
  }

  private forbids(path: string): boolean {
    return this.bounds.confined === true && !this.contains(path);
  }

  private hides(path: string): boolean {
    return this.bounds.confined === true && isPrivate(this.root, path);
  }
}
