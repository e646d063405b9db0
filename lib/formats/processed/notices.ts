import { statSync } from "node:fs";
import { posix } from "node:path";
import { type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";
import { stemOf } from "../files/file-names";
import { type ForeignFile } from "./foreign";
import type { Model } from "./model";

// A checkout or a copy writes files in any order, so times this close say nothing.
const SAME_TIME_MS = 60_000;

/** The model of a file's name, else one in its folder or above, else the only one there is. */
function modelFor({ file }: ForeignFile, models: readonly Model[], isAllThereIs: boolean): Model | undefined {
  const isAbove = (model: Model): boolean => `./${file}`.startsWith(posix.dirname(`./${model.file}`) + "/");
  return (
    models.find((model) => stemOf(model.file).toLowerCase() === stemOf(file).toLowerCase()) ??
    models.findLast(isAbove) ??
    (isAllThereIs && models.length === 1 ? models[0] : undefined)
  );
}

function notRead([first, ...others]: ForeignFile[]): string {
  const more = others.length > 0 ? `, nor ${counted(others.length, "more such file")}` : "";
  return `this ${first!.program} file is not read${more}`;
}

function adviceFor({ file, program, role }: ForeignFile): string {
  const name = posix.basename(file);
  // Cavern has read Compass data for much longer than Walls data.
  const survex = program === "Walls" ? "a recent Survex" : "Survex";
  const how = role === "plot" ? `with ${survex}` : `with ${survex} (cavern ${name})`;
  return `make a .3d of the survey ${how}, and keep the leads beside it in a sheet such as leads.csv, with Station and Description columns`;
}

function staleness(group: ForeignFile[], model: Model): Problem[] {
  const newer = group.find(
    ({ path, role }) =>
      role !== "plot" &&
      (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > model.modified + SAME_TIME_MS,
  );
  const message = `this is older than the data: ${newer?.file} has changed since; make it again with cavern`;
  return newer ? [problem("stale-3d", { file: model.file, line: 0 }, message)] : [];
}

/** One notice for each program's files that no model stands for, and one for those of each model. */
export function notices(
  foreign: readonly ForeignFile[],
  models: readonly Model[],
  hasSources: boolean,
): Problem[] {
  return [undefined, ...models].flatMap((model) => {
    const own = foreign.filter((each) => modelFor(each, models, !hasSources) === model);
    return [...new Set(own.map(({ program }) => program))].flatMap((program) => {
      const group = own.filter((each) => each.program === program);
      const at = { file: group[0]!.file, line: 0 };
      if (!model) return [problem("unread-format", at, `${notRead(group)}; ${adviceFor(group[0]!)}`)];
      const instead = `stations are taken from ${model.file}, and leads from a sheet beside it, such as leads.csv`;
      return [problem("read-from-3d", at, `${notRead(group)}; ${instead}`), ...staleness(group, model)];
    });
  });
}
