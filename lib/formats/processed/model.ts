import { readFileSync, statSync } from "node:fs";
import { causeOf } from "../../base/problems/cause";
import { type Problem, problem } from "../../base/problems/problem";
import type { RepositoryFiles } from "../files/files";
import { ThreeDError } from "../three-d/cursor";
import { STATION, type ThreeD } from "../three-d/model";
import { readDatedThreeD } from "../three-d/read";
import { writeThreeD } from "../three-d/write";
import { type Passages, passagesOf } from "./passages";

/** A `.3d` that stands in for source files. */
export interface Model extends Passages {
  file: string;
  bytes: Uint8Array;
  modified: number;
}

const WAY_IN = STATION.entrance | STATION.fixed | STATION.surface;

/**
 * Compass data cannot mark an entrance, and is seldom fixed. Cavern then puts its first station at the origin, and
 * surveys start at the entrance. Null where routes have somewhere else to start.
 */
function withEntranceAtOrigin(model: ThreeD): ThreeD | null {
  const { names, flags, coordinates } = model.stations;
  if (flags.some((each) => each & WAY_IN)) return null;
  const isAtOrigin = (station: number): boolean =>
    [0, 1, 2].every((axis) => coordinates[station * 3 + axis] === 0);
  const first = names.findIndex((name, station) => name !== "" && isAtOrigin(station));
  if (first < 0) return null;
  return {
    ...model,
    stations: { names, coordinates, flags: flags.with(first, STATION.entrance | flags[first]!) },
  };
}

function parse(path: string, file: string): Model | null {
  const bytes = readFileSync(path);
  const { model, dates } = readDatedThreeD(bytes);
  if (model.extended) return null;
  const entered = withEntranceAtOrigin(model);
  const modified = statSync(path).mtimeMs;
  return { ...passagesOf(model, dates), file, bytes: entered ? writeThreeD(entered) : bytes, modified };
}

/** Null for an extended elevation, which holds no positions; and with a problem, for what cannot be read. */
export function loadModel(files: RepositoryFiles, path: string, problems: Problem[]): Model | null {
  const file = files.nameOf(path);
  const results = files.results(path);
  // One that is left behind where the source files have gone must not pass for a repository with no leads.
  files.read.delete(file);
  if (!results) return null;
  try {
    if (!results.has("processed")) results.set("processed", parse(path, file));
    return results.get("processed") as Model | null;
  } catch (error) {
    const cause = error instanceof ThreeDError ? error.message : causeOf(error);
    problems.push(
      problem("unreadable-3d", { file, line: 0 }, `not read: ${cause}; make it again with cavern`),
    );
    files.unreadable.add(file);
    return null;
  }
}
