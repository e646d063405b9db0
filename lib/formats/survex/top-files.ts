import { resolve } from "node:path";
import { type FileLocation, type Problem, problem } from "../../base/problems/problem";
import { joinNames } from "../../model/survey/names";
import { ReadCache } from "../files/cache";
import { RepositoryFiles } from "../files/files";
import type { TopFile } from "../interface/processing";
import { dataDigest } from "./data-digest";
import { type FileTree, loadTopLevel, subtrees } from "./load";
import { placeFiles, type Placement } from "./place";
import { cavernOn } from "./program";
import { sideTrees } from "./unreached";

/** Beyond the main file, only this many without QMs are processed: they merely add to the map. */
const MOST_WITHOUT_QMS = 5;

/** Leaves out other views of the same data, and strays that nothing fixes, whose positions would be false. */
function worthProcessing(tops: FileTree[]): FileTree[] {
  const sides = sideTrees(tops);
  const covered = new Set<string>();
  let spare = MOST_WITHOUT_QMS;
  return tops.filter((top) => {
    const all = [...subtrees(top)];
    const fresh = all.filter(({ file }) => !covered.has(file));
    const parts = fresh.flatMap(({ parsed }) => parsed.parts);
    const hasQms = fresh.some(({ parsed }) => parsed.qms.length > 0);
    const hasPassage = parts.some(({ legs }) => legs === "underground");
    const anchored = all.some(({ parsed }) => parsed.parts.some((part) => part.anchored));
    const wanted =
      covered.size === 0
        ? top.children.length > 0 || parts.some(({ legs }) => legs !== "none")
        : hasPassage &&
          (sides.has(top) ? hasQms && anchored : hasQms || (fresh.length === all.length && spare-- > 0));
    if (wanted) for (const { file } of all) covered.add(file);
    return wanted;
  });
}

interface Reach {
  trees: FileTree[];
  paths: string[];
  escape: Problem | null;
  passesIgnored: boolean;
}

/** What cavern would open, which is more than the reading follows: Compass files, and those that they name. */
function reachOf(files: RepositoryFiles, top: FileTree): Reach {
  const trees = [...subtrees(top)];
  const paths = new Set(trees.map(({ file }) => resolve(files.root, file)));
  const reach: Omit<Reach, "paths"> = { trees, escape: null, passesIgnored: false };
  const refuse = (place: FileLocation, cause: string): void => {
    const message = `cavern is not run on ${top.file}, so positions are not brought up to date: ${cause}`;
    reach.escape ??= problem("not-processed", place, message);
  };
  const follow = (from: string, target: string, extension: string, place: FileLocation): void => {
    const found = files.find(from, target, extension);
    if (found.kind === "ignored") reach.passesIgnored = true;
    if (found.kind === "outside")
      refuse(place, `"${target}" is outside the repository, or private; move it in`);
    if (found.kind !== "file" || paths.has(found.path)) return;
    paths.add(found.path);
    const text = files.results(found.path) && files.text(found.path)?.text;
    if (/\.(dat|clp|srv)$/i.test(found.path)) return;
    if (!/\.mak$/i.test(found.path) || !text) return refuse(place, `"${target}" could not be checked`);
    for (const [, name = ""] of text.matchAll(/#([^#,;\r\n]*)/g))
      follow(found.path, name.trim(), ".dat", place);
  };
  for (const { file, parsed, children } of trees) {
    if (!parsed.whole) refuse({ file, line: 0 }, "part of this file could not be checked");
    parsed.includes.forEach(({ target, line, text }, i) => {
      if (!children[i]) follow(resolve(files.root, file), target, ".svx", { file, line, text });
    });
  }
  return { ...reach, paths: [...paths] };
}

function* stationsOf(top: FileTree): Generator<string> {
  for (const { parsed, prefix } of placeFiles([top]).placements)
    for (const { legs, path, stations } of parsed.parts)
      if (legs === "underground")
        for (const station of stations) yield joinNames(joinNames(prefix, path), station);
}

const unignoredCaches = new WeakMap<ReadCache, ReadCache>();

/** Cavern knows nothing of what `qmtrack.json` ignores. */
function withoutIgnoring({ root, cache, confined }: RepositoryFiles): RepositoryFiles {
  if (!unignoredCaches.has(cache)) unignoredCaches.set(cache, new ReadCache());
  return new RepositoryFiles(root, { confined, cache: unignoredCaches.get(cache) });
}

/** The top-level Survex files that are worth giving to cavern. */
export function survexTopFiles(read: RepositoryFiles, tops: FileTree[], placements: Placement[]): TopFile[] {
  let unignored: RepositoryFiles | undefined;
  return worthProcessing(tops).map((top) => {
    let files = read;
    let reach = reachOf(files, top);
    if (reach.passesIgnored) {
      files = unignored ??= withoutIgnoring(read);
      const [whole] = loadTopLevel(files, [resolve(files.root, top.file)]);
      const loop =
        "cavern is not run on this file, because an ignored file includes it again; remove that *include";
      reach = whole
        ? reachOf(files, whole)
        : { ...reach, escape: problem("not-processed", { file: top.file, line: 0 }, loop) };
    }
    const reached = reach.paths.map((path) => files.nameOf(path));
    const includedAt = (file: string, line: number): string | undefined => {
      const tree = reach.trees.find((each) => each.file === file);
      return tree?.children[tree.parsed.includes.findIndex((each) => each.line === line)]?.file;
    };
    return {
      file: top.file,
      prefix: placements.find(({ file }) => file === top.file)?.prefix ?? "",
      program: cavernOn({ file: top.file, files: reached, includedAt }),
      dataDigest: dataDigest(files, reach.paths),
      files: reached,
      escape: reach.escape,
      stations: () => stationsOf(top),
    };
  });
}
