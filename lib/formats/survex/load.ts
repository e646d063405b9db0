import { LIMITS } from "../../base/limits";
import { type Problem, problem } from "../../base/problems/problem";
import { isNoCave } from "../files/file-names";
import type { RepositoryFiles } from "../files/files";
import { resolveInclude, tooDeep } from "./include";
import { parseSurvex } from "./parse";
import type { Include, ParsedFile } from "./parsed";
import { DEFAULT_SETTINGS, type Settings, settingsKey } from "./settings";

/** A parsed file with the files that it includes. */
export interface FileTree {
  /** Absolute. */
  path: string;
  file: string;
  parsed: ParsedFile;
  /** One for each of `parsed.includes`; null where it was not followed. */
  children: (FileTree | null)[];
  /** How many levels of files it has, itself included. */
  depth: number;
  /** Why includes were not followed. */
  problems: Problem[];
}

// The same file is parsed again for each set of inherited settings, which includes that fan out can multiply.
const MOST_PARSES_OF_A_FILE = 20;

class Loader {
  readonly trees = new Map<string, Map<string, FileTree | null>>();
  private readonly chain: string[] = [];

  constructor(private readonly files: RepositoryFiles) {}

  load(path: string, settings: Settings): FileTree | null {
    const key = settingsKey(settings);
    const known = this.trees.get(path) ?? new Map<string, FileTree | null>();
    this.trees.set(path, known);
    if (known.has(key)) return known.get(key) ?? null;
    if (known.size >= MOST_PARSES_OF_A_FILE) return known.values().next().value ?? null;
    this.chain.push(path);
    const tree = this.read(path, settings, key);
    this.chain.pop();
    known.set(key, tree);
    return tree;
  }

  private read(path: string, settings: Settings, key: string): FileTree | null {
    const results = this.files.results(path);
    if (!results) return null;
    const file = this.files.nameOf(path);
    let children: FileTree["children"] = [];
    let problems: Problem[] = [];
    const enter = ({ target, line, text, before }: Omit<Include, "after">): Settings => {
      let included = resolveInclude(this.files, this.chain, target);
      let child = included && "path" in included ? this.load(included.path, before) : null;
      // A tree that was loaded earlier adds its whole depth at once.
      if (child && child.depth >= LIMITS.includeDepth) [included, child] = [tooDeep(target), null];
      if (included && "code" in included && problems.length < LIMITS.problemsPerFile)
        problems.push(
          problem(
            included.code,
            { file, line, text, column: text.lastIndexOf(target) + 1 },
            included.message,
          ),
        );
      children.push(child);
      return child?.parsed.after ?? before;
    };

    let parsed = results.get(key) as ParsedFile | undefined;
    if (!parsed?.includes.every((include) => settingsKey(enter(include)) === settingsKey(include.after))) {
      const decoded = this.files.checkedText(path);
      if (!decoded) return null;
      [children, problems] = [[], []];
      parsed = parseSurvex(file, decoded.text, settings, enter);
      results.set(key, parsed);
    }
    if (!parsed.whole) this.files.unreadable.add(file);
    const depth = 1 + children.reduce((deepest, child) => Math.max(deepest, child?.depth ?? 0), 0);
    return { path, file, parsed, children, depth, problems };
  }
}

/** A tree and every tree under it, once each. */
export function subtrees(top: FileTree): Set<FileTree> {
  const all = new Set([top]);
  for (const tree of all) for (const child of tree.children) if (child) all.add(child);
  return all;
}

/** Terrain grids and GPS tracks can outweigh the caves. Where nothing includes one and it has no QM, it is left out. */
function isScenery(files: RepositoryFiles, path: string): boolean {
  const results = isNoCave(files.nameOf(path)) ? files.results(path) : null;
  if (results && !results.has("scenery")) {
    const text = files.text(path)?.text;
    if (text !== undefined) results.set("scenery", !/qm|include/i.test(text));
  }
  return results?.get("scenery") === true;
}

/** The trees of those `paths` that no other includes, fullest first. Shallow paths should come first. */
export function loadTopLevel(files: RepositoryFiles, paths: string[]): FileTree[] {
  const loader = new Loader(files);
  const tops: FileTree[] = [];
  for (const path of paths) {
    if (loader.trees.has(path) || (tops.length > 0 && isScenery(files, path))) continue;
    const tree = loader.load(path, DEFAULT_SETTINGS);
    if (tree) tops.push(tree);
  }
  const included = new Set<string>();
  for (const known of loader.trees.values())
    for (const tree of known.values())
      for (const child of tree?.children ?? []) if (child) included.add(child.file);
  return tops
    .filter((top) => !included.has(top.file))
    .map((top) => ({ top, size: subtrees(top).size }))
    .sort((a, b) => b.size - a.size)
    .map(({ top }) => top);
}
