import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { LIMITS } from "../../base/limits";
import { causeOf } from "../../base/problems/cause";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { CONFIG_FILE } from "../../formats/files/config";
import { stemOf } from "../../formats/files/file-names";
import { RepositoryFiles } from "../../formats/files/files";
import type { TopFile } from "../../formats/interface/processing";
import { ThreeDError } from "../../formats/three-d/cursor";
import { readThreeD } from "../../formats/three-d/read";
import { joinNames } from "../../model/survey/names";
import { inFull } from "../geometry/names";
import type { Reading } from "../repository/reading";

// A checkout or a copy writes files in any order, so times this close say nothing.
const SAME_TIME_MS = 60_000;
const MOST_GUESSES = 10;
/** A `.3d` that is only guessed to be of the data must have this share of its stations. */
const SHARE_FOR_GUESS = 1 / 2;

export interface FoundModel {
  file: string;
  bytes: Uint8Array;
  /** What goes before its names, where that is not the top-level file's own prefix. */
  prefix?: string;
  /** Says how it is older than the data, if it is. `changed` is whether the data has changed since it was first seen. */
  staleness(changed: boolean | null): Problem[];
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Finds the `.3d` files that were made elsewhere, for where no program can make them here. */
export class ModelFinder {
  readonly problems: Problem[] = [];
  private readonly files: RepositoryFiles;
  private paths?: string[];

  constructor(
    private readonly reading: Reading,
    confined: boolean,
  ) {
    this.files = new RepositoryFiles(reading.root, { confined });
  }

  /** The one that is named for `top`; or one of its name; or, for the main file, any that has most of its stations. */
  find(top: TopFile, isMain: boolean): FoundModel | null {
    const { root, processable } = this.reading;
    const named = processable.namedFor(top.file, isMain);
    if (named !== undefined) {
      const found = this.files.finder.find(join(root, CONFIG_FILE), named, ".3d");
      if (found.kind === "file") return this.load(found.path, top);
      const message = `processed: "${named}" ${found.kind === "outside" ? "is outside the repository" : "does not exist"}`;
      this.problems.push(problem("unreadable-3d", { file: CONFIG_FILE, line: 0 }, message));
      return null;
    }

    const paths = (this.paths ??= processable.threeDFiles());
    const bare = (file: string): string => file.toLowerCase().replace(/\.[^./]*$/, "");
    const beside = paths.find((path) => bare(this.files.nameOf(path)) === bare(top.file));
    const isImported = (path: string): boolean => !!top.imports?.some((each) => each.path === path);
    if (beside && !isImported(beside)) return this.load(beside, top);
    const alike = paths.filter((path) => stemOf(bare(this.files.nameOf(path))) === stemOf(bare(top.file)));
    const folder = top.file.slice(0, top.file.lastIndexOf("/") + 1);
    const below = top.exportsAnyName
      ? paths.filter((path) => this.files.nameOf(path).startsWith(folder))
      : [];
    const anyOther = isMain ? paths : [];
    const guesses = [...new Set([...alike, ...below, ...anyOther])].slice(0, MOST_GUESSES);
    for (const path of guesses) {
      if (isImported(path)) continue;
      const model = this.load(path, top, { isGuess: true });
      if (model) return model;
    }
    return this.imported(top);
  }

  /** The first `.3d` that the data imports, if its names need only something put in front. */
  private imported(top: TopFile): FoundModel | null {
    for (const { path, survey, filter } of top.imports ?? []) {
      const within = `.${joinNames(top.prefix, survey)}`;
      const dropped = filter && `.${filter.replace(/\.$/, "")}`;
      if (!/\.3d$/i.test(path) || !within.endsWith(dropped)) continue;
      const found = this.load(path, top);
      // It is the data, so it cannot be older than the data.
      if (found)
        return { ...found, prefix: within.slice(1, within.length - dropped.length), staleness: () => [] };
    }
    return null;
  }

  /** Names a file of the data that was written after the `.3d` at `path`, unless the data is known to be the same. */
  private changeSince(path: string, top: TopFile, changed: boolean | null): string | undefined {
    if (changed === false) return undefined;
    const since = modified(path) + (changed ? 0 : SAME_TIME_MS);
    const newer = top.files.find((each) => modified(resolve(this.reading.root, each)) > since);
    return newer && `${newer} has changed since`;
  }

  /** Null if it cannot be read, or is a guess that proves wrong. A guess is dropped in silence. */
  private load(path: string, top: TopFile, { isGuess = false } = {}): FoundModel | null {
    const file = this.files.nameOf(path);
    try {
      if (statSync(path).size > LIMITS.fileBytes)
        throw new ThreeDError(`it is larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
      const bytes = readFileSync(path);
      const { stations, separator, extended } = readThreeD(bytes);
      if (extended) throw new ThreeDError("it is an extended elevation, which holds no positions");
      const held = new Set(stations.names.map((name) => inFull(name, "", separator).toLowerCase()));
      const wanted = [...top.stations()];
      const missing = wanted.filter((station) => !held.has(station.toLowerCase()));
      const found = wanted.length - missing.length;
      const hasEnough = found > 0 && found >= wanted.length * SHARE_FOR_GUESS;
      if (isGuess && !hasEnough) return null;

      const staleness = (changed: boolean | null): Problem[] => {
        const evidence =
          missing.length > 0
            ? `it lacks ${counted(missing.length, "station")}, such as ${missing[0]}`
            : this.changeSince(path, top, changed);
        const message = `this is older than the data: ${evidence}; make it again with ${top.program.name} from ${top.file}`;
        return evidence ? [problem("stale-3d", { file, line: 0 }, message)] : [];
      };
      return { file, bytes, staleness };
    } catch (error) {
      const cause = error instanceof ThreeDError ? error.message : causeOf(error);
      const message = `not read: ${cause}; make it again with ${top.program.name} from ${top.file}`;
      if (!isGuess) this.problems.push(problem("unreadable-3d", { file, line: 0 }, message));
      return null;
    }
  }
}
