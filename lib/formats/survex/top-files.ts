import { resolve } from "node:path";
import { problem } from "../../base/problems/problem";
import { joinNames } from "../../model/survey/names";
import { ReadCache } from "../files/cache";
import { RepositoryFiles } from "../files/files";
import type { TopFile } from "../interface/processing";
import { reachOf } from "./cavern-reach";
import { dataDigest } from "./data-digest";
import { type FileTree, loadTopLevel } from "./load";
import { placeFiles, type Placement } from "./place";
import { cavernOn } from "./program";
import { worthProcessing } from "./worth-processing";

function* stationsOf(top: FileTree): Generator<string> {
  for (const { parsed, prefix } of placeFiles([top]).placements)
    for (const { legs, path, stations } of parsed.parts)
      if (legs === "underground")
        for (const station of stations) yield joinNames(joinNames(prefix, path), station);
}

function* surveysOf(top: FileTree): Generator<string> {
  for (const { parsed, prefix } of placeFiles([top]).placements)
    for (const { legs, anchored, path } of parsed.parts)
      if (legs !== "none" || anchored) yield joinNames(prefix, path);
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
      unignored ??= withoutIgnoring(read);
      files = unignored;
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
      program: cavernOn(files, { file: top.file, files: reached, includedAt }),
      dataDigest: () => dataDigest(files, reach.paths),
      files: reached,
      escape: reach.escape,
      stations: () => stationsOf(top),
      surveys: () => surveysOf(top),
    };
  });
}
