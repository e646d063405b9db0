import { posix } from "node:path";
import { appendTo } from "../../base/append-to";
import { lastLevel } from "../../model/survey/names";
import { stemOf } from "../files/file-names";
import { bareName, type ForeignFile } from "./foreign";
import type { Model } from "./model";
import type { ModelLeg } from "./passages";

export interface NamedModel extends Model {
  /** What goes before its names, where they would be taken for another file's. */
  prefix: string;
}

/** A model repeats another that has this share of its legs. */
const REPEATED_SHARE = 1 / 2;
/** How much closing new loops may change the length of a leg. */
const LENGTH_SLACK = 0.05;

/** Whether a `.3d` seems made from these files: it has the name of one, or shares a folder that has no source files. */
export function isMadeFrom(
  file: string,
  foreign: readonly ForeignFile[],
  sources: readonly string[],
): boolean {
  if (sources.some((source) => bareName(source) === bareName(file))) return false;
  const isBeside = (other: string): boolean => posix.dirname(other) === posix.dirname(file);
  const isNamedAfter = (other: string): boolean => stemOf(other).toLowerCase() === stemOf(file).toLowerCase();
  if (foreign.some((each) => isNamedAfter(each.file))) return true;
  return foreign.some((each) => isBeside(each.file)) && !sources.some(isBeside);
}

function nameOfLeg({ ends }: ModelLeg): string {
  return ends
    .map(([station]) => lastLevel(station!.name))
    .sort()
    .join(" ");
}

/** Two caves may both run from A1 to A2, so a leg is the same only if it is as long. */
function repeats(model: Model, other: Model): boolean {
  const lengths = new Map<string, number[]>();
  for (const leg of other.legs) appendTo(lengths, nameOfLeg(leg), leg.length);
  const same = model.legs.filter((leg) =>
    lengths.get(nameOfLeg(leg))?.some((length) => Math.abs(length - leg.length) <= length * LENGTH_SLACK),
  );
  return same.length > model.legs.length * REPEATED_SHARE;
}

function isAnchored({ surveys }: Model): boolean {
  return [...surveys.values()].some(({ anchored }) => anchored);
}

/** Without those that are an older state, or a part, of another. */
export function withoutRepeats(models: readonly Model[]): Model[] {
  const bestFirst = models.toSorted(
    (a, b) =>
      b.legs.length - a.legs.length ||
      Number(isAnchored(b)) - Number(isAnchored(a)) ||
      b.modified - a.modified,
  );
  const kept: Model[] = [];
  for (const model of bestFirst) if (!kept.some((other) => repeats(model, other))) kept.push(model);
  return models.filter((model) => kept.includes(model));
}

/** Compass names have no survey, so two caves' would be one. `taken` are the surveys of source files, in lower case. */
export function withPrefixes(models: readonly Model[], taken: ReadonlySet<string>): NamedModel[] {
  const asLevel = (text: string): string => text.replace(/[^\p{L}\p{N}_-]+/gu, "_");
  const short = ({ file }: Model): string => asLevel(stemOf(file).toLowerCase());
  return models.map((model) => {
    const others = models.filter((other) => other !== model);
    const clashes = [...model.surveys.keys()].some(
      (name) => taken.has(name.toLowerCase()) || others.some(({ surveys }) => surveys.has(name)),
    );
    if (!clashes) return { ...model, prefix: "" };
    const isFree = !taken.has(short(model)) && !others.some((other) => short(other) === short(model));
    return { ...model, prefix: isFree ? short(model) : asLevel(model.file.toLowerCase()) };
  });
}
