import { resolve } from "node:path";
import { type FileLocation, type Problem, problem } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import { type FileTree, subtrees } from "./load";

/** Compass and Walls data, which names no further file. */
const PLAIN_DATA = /\.(dat|clp|srv)$/i;
const COMPASS_PROJECT = /\.mak$/i;
const FILE_IN_COMPASS_PROJECT = /#([^#,;\r\n]*)/g;

interface Reach {
  trees: FileTree[];
  paths: string[];
  escape: Problem | null;
  passesIgnored: boolean;
}

/** What cavern would open, which is more than the reading follows: Compass files, and those that they name. */
export function reachOf(files: RepositoryFiles, top: FileTree): Reach {
  const trees = [...subtrees(top)];
  const paths = new Set(trees.map(({ file }) => resolve(files.root, file)));
  const reach: Omit<Reach, "paths"> = { trees, escape: null, passesIgnored: false };
  const refuse = (place: FileLocation, cause: string): void => {
    const message = `cavern is not run on ${top.file}, so positions are not brought up to date: ${cause}`;
    reach.escape ??= problem("not-processed", place, message);
  };
  const follow = (from: string, target: string, extension: string, place: FileLocation): void => {
    const found = files.finder.find(from, target, extension);
    if (found.kind === "ignored") reach.passesIgnored = true;
    if (found.kind === "outside")
      refuse(place, `"${target}" is outside the repository, or private; move it in`);
    if (found.kind !== "file" || paths.has(found.path)) return;
    paths.add(found.path);
    const text = files.results(found.path) && files.text(found.path)?.text;
    if (PLAIN_DATA.test(found.path)) return;
    if (!COMPASS_PROJECT.test(found.path) || !text) return refuse(place, `"${target}" could not be checked`);
    for (const [, name = ""] of text.matchAll(FILE_IN_COMPASS_PROJECT))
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
