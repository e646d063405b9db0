import { isUnwritten, type SourceQm } from "../qm/qm";
import type { EventFields } from "./logged-event";
import type { QmSource } from "./qm-source";

/** Compares what was typed, not full names, so that renaming a cave or a dead end's survey is no change. */
export function resolutionKey({
  status,
  outcome,
  typed,
  completion,
}: Pick<SourceQm, "status" | "outcome" | "typed" | "completion">): string {
  if (status === "open") return "open";
  return [outcome, outcome === "pushed" ? typed.resolutionStation.toLowerCase() : "", completion].join("\n");
}

/** What the files did to a QM between two ingests. */
export function fileEvents(before: QmSource | undefined, after: QmSource): EventFields[] {
  const { lead } = after;
  const fromFile = { source: "file", by: lead.file } as const;
  if (!before) return [{ ...fromFile, type: "found" }];

  const events: EventFields[] = [];
  if (isUnwritten(before.lead) && !isUnwritten(lead)) events.push({ ...fromFile, type: "found" });
  if (before.removed !== after.removed)
    events.push({ ...fromFile, type: after.removed ? "removed" : "returned" });
  if (resolutionKey(before.lead) !== resolutionKey(lead)) {
    events.push({
      ...fromFile,
      type: lead.status === "open" ? "reopen" : "tick",
      outcome: lead.outcome,
      resolutionStation: lead.resolutionStation,
      note: lead.completion || null,
    });
  }
  return events;
}
