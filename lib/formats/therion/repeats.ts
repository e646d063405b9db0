import { fileCount, gather } from "../../base/problems/gather";
import { type FileLocation, type Problem, problem } from "../../base/problems/problem";
import { counted } from "../../base/text/counted";

/** A lead that is left out because it is listed from another file. */
export interface Repeat {
  at: FileLocation;
  listedFrom: string;
}

/** One note for all of them. */
export function repeatsNote(repeats: Repeat[]): Problem[] {
  const all = repeats.map(({ at, listedFrom }) =>
    problem("repeated-lead", at, `this lead is also in ${listedFrom}, and is listed from there`),
  );
  const [first] = all;
  if (!first || all.length === 1) return all;
  const extent = `${counted(all.length, "lead")} in ${fileCount(all)} repeat others, and each is listed once`;
  return [gather(all, `${extent}: ${first.message}`)];
}
