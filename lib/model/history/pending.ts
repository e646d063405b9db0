import { type Qm, type Resolution, sourceLineOf, type SourceQm } from "../qm/qm";
import type { Pending } from "../qm/tracked";
import { differOnlyByEdits, editsOf } from "./edits";
import { agree, gistOf, readGist } from "./line-state";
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

/** Corrections that were made on the site do not make it another lead, whether the line gains or loses them. */
function stillReadsAs(gist: string, inFile: SourceQm, history: readonly LoggedEvent[]): boolean {
  if (gist === gistOf(inFile)) return true;
  const edits = editsOf(history);
  if (edits.length === 0) return false;
  const [then, now] = [readGist(gist), readGist(gistOf(inFile))];
  return then.place === now.place && differOnlyByEdits(then, now, edits);
}

/** Whether the lead still reads as it did when the person decided, or when someone last said that it is the same lead. */
export function isSameLead(
  inFile: SourceQm,
  { id, was, sourceLine }: LoggedEvent,
  history: readonly LoggedEvent[],
): boolean {
  const settle = history.findLast(({ type }) => type === "settle");
  if (settle?.sourceLine === sourceLineOf(inFile)) return true;
  if (settle?.was && settle.after?.includes(id) && stillReadsAs(settle.was.gist, inFile, history))
    return true;
  return was
    ? stillReadsAs(was.gist, inFile, history)
    : sourceLine === null || sourceLine === sourceLineOf(inFile);
}
