import { type Qm, sourceLineOf, type SourceQm } from "../qm/qm";
import type { Pending } from "../qm/tracked";
import type { LoggedEvent } from "./logged-event";

/** What, in the way that a lead is written down, keeps `qm`'s tick or reopening out of its file. */
export type Obstacle = (inFile: SourceQm, qm: Qm) => Pending | null;

function saysTheSame(inFile: SourceQm, qm: Qm): boolean {
  if (inFile.status !== qm.status) return false;
  if (qm.status === "open" || inFile.outcome === null) return true;
  if (inFile.outcome !== qm.outcome) return false;
  return qm.outcome === "dead-end" || [null, inFile.resolutionStation].includes(qm.resolutionStation);
}

/** Why a person's tick or reopening is not in the files, or null if it is. `qm` is the lead with it applied. */
export function decisionPending(
  inFile: SourceQm,
  qm: Qm,
  decision: LoggedEvent | undefined,
  obstacleTo: Obstacle,
): Pending | null {
  if (decision?.source !== "app" || saysTheSame(inFile, qm)) return null;
  const sameLine = decision.sourceLine === null || decision.sourceLine === sourceLineOf(inFile);
  return obstacleTo(inFile, qm) ?? (sameLine ? "ready" : "line-changed");
}
