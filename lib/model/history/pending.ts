import { type Qm, type Resolution, sourceLineOf, type SourceQm } from "../qm/qm";
import type { Pending } from "../qm/tracked";
import { agree, gistOf } from "./line-state";
import type { LoggedEvent } from "./logged-event";

/** What, in the way that a lead is written down, keeps `qm`'s tick or reopening out of its file. */
export type Obstacle = (inFile: SourceQm, qm: Qm) => Pending | null;

/** Whether the line already says all that `wanted`, the resolution of a decision, does. */
export function isInLine(inFile: SourceQm, wanted: Resolution, { was }: LoggedEvent): boolean {
  if (!agree(inFile, wanted)) return false;
  if (inFile.outcome !== "pushed" || wanted.resolutionStation === null) return true;
  // Two surveys may have one name, so someone who saw this station and gave another meant another.
  const seenAndCorrected =
    was?.resolutionStation === inFile.resolutionStation &&
    wanted.resolutionStation !== inFile.resolutionStation;
  return inFile.resolutionStation !== null && !seenAndCorrected;
}

/** Whether the lead still reads as it did when the person decided, or when someone last said that it is the same lead. */
export function isSameLead(
  inFile: SourceQm,
  { was, sourceLine }: LoggedEvent,
  history: readonly LoggedEvent[],
): boolean {
  if (history.findLast(({ type }) => type === "settle")?.sourceLine === sourceLineOf(inFile)) return true;
  return was ? was.gist === gistOf(inFile) : sourceLine === null || sourceLine === sourceLineOf(inFile);
}
