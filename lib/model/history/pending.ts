import { type LoggedEvent, sourceLineOf } from "../../tracking/recording/new-event";
import type { Qm, SourceQm } from "../qm/qm";
import type { Pending } from "../qm/tracked";

/** A lead that was added in the app has no line until it is written back. */
export function isUnwritten(lead: Pick<Qm, "line">): boolean {
  return lead.line === 0;
}

export function isContinuation({ format }: SourceQm): boolean {
  return format === "therion-station" || format === "therion-point";
}

function saysTheSame(lead: SourceQm, qm: Qm): boolean {
  if (lead.status !== qm.status) return false;
  if (qm.status === "open" || lead.outcome === null) return true;
  if (lead.outcome !== qm.outcome) return false;
  return qm.outcome === "dead-end" || [null, lead.resolutionStation].includes(qm.resolutionStation);
}

/** Why a person's tick or reopening is not in the files, or null if it is. `qm` is the lead with it applied. */
export function decisionPending(lead: SourceQm, qm: Qm, decision: LoggedEvent | undefined): Pending | null {
  if (decision?.source !== "app" || saysTheSame(lead, qm)) return null;
  if (lead.format === "list-html") return "by-hand";
  if (lead.format === "survex" && qm.outcome === "pushed" && !qm.resolutionStation) return "needs-station";
  return decision.sourceLine === null || decision.sourceLine === sourceLineOf(lead)
    ? "ready"
    : "line-changed";
}
