import { fileCount, gatherCauses, gatherKind, partsOf, shortNames } from "../../../base/problems/gather";
import { type Problem, problem } from "../../../base/problems/problem";
import { counted } from "../../../base/text/counted";
import { clip } from "../../../base/text/lines";
import type { ComparableLead } from "./comparable";

export interface CopiedFile {
  file: string;
  original: string;
}

const SHOWN_LENGTH = 80;

export function copiedFiles(copies: CopiedFile[]): Problem[] {
  const originals = new Map(copies.map(({ file, original }) => [file, original]));
  const each = copies.map(({ file, original }) => {
    const message = `this file is a copy of ${original}, so its QMs are not listed; delete it, or ignore it in qmtrack.json`;
    return problem("copied-file", { file, line: 0 }, message);
  });
  const advice = "so their QMs are not listed again; delete them, or ignore them in qmtrack.json";
  const originalOf = (copy?: Problem): string => originals.get(copy?.file ?? "") ?? "";
  const byOriginal = gatherCauses(
    each,
    originalOf,
    (all) => `this file and ${all.length - 1} more are copies of ${originalOf(all[0])}, ${advice}`,
  );
  return gatherKind(
    byOriginal,
    (all) =>
      `this file is a copy of ${originalOf(all[0])}, and ${partsOf(all).length - 1} more files are copies too, ${advice}`,
  );
}

/** `original` says where the lead is missing. */
export function onlyInCopy(
  file: string,
  { name, description, line, text }: Omit<ComparableLead, "place">,
  original: string,
): Problem {
  const lead = `${name} ${description && `"${clip(description, SHOWN_LENGTH)}"`}`.trim() || "this lead";
  const message = `${lead} is not in ${original}, and is not listed; if it is a real lead, move it there`;
  return problem("only-in-copy", { file, line, text }, message);
}

export function gatherOnlyInCopies(problems: Problem[]): Problem[] {
  return gatherKind(
    problems,
    (all) =>
      `${counted(all.length, "lead")} in ${fileCount(all)} are only in a copy, or are worded or placed otherwise in its original, and are not listed: ${shortNames(all)}; move any that is a real lead to the original`,
  );
}
