import { isUnwritten } from "../qm/qm";
import { gistOf, lineStateOf, stateKey } from "./line-state";
import type { EventFields } from "./logged-event";
import type { QmSource } from "./qm-source";
/** What a line says has become of its lead, whatever receipts it carries. */
export function resolutionKey(inFile: Parameters<typeof lineStateOf>[0]): string {
  return stateKey({ ...lineStateOf(inFile), receipts: [] });
}

/** What the files did to a QM between two ingests. Format 1 did not store receipts, so they are no change from it. */
export function fileEvents(
  before: QmSource | undefined,
  after: QmSource,
  receiptsWereStored: boolean,
): EventFields[] {
  const { lead } = after;
  const fromFile = { source: "file", by: lead.file } as const;
  if (!before) return [{ ...fromFile, type: "found" }];

  const events: EventFields[] = [];
  const wasInFile = !before.removed && !isUnwritten(before.lead);
  const isInFile = !after.removed && !isUnwritten(lead);
  if (!wasInFile && isInFile)
    events.push({ ...fromFile, type: isUnwritten(before.lead) ? "found" : "returned" });
  if ((wasInFile && !isInFile) || (!before.removed && after.removed))
    events.push({ ...fromFile, type: "removed" });

  const [was, now] = [lineStateOf(before.lead), lineStateOf(lead)];
  const keyOf = receiptsWereStored ? stateKey : resolutionKey;
  if (keyOf(was) !== keyOf(now)) {
    events.push({
      ...fromFile,
      type: now.status === "open" ? "reopen" : "tick",
      outcome: now.outcome,
      resolutionStation: now.resolutionStation,
      note: now.completion || null,
      receipts: now.receipts,
      was: { ...was, gist: gistOf(before.lead) },
    });
  }
  return events;
}

/**
 * For a lead that keeps its id but may now be another. It is found afresh, so that a decision which arrives late, from
 * someone who had not seen this, is known to be about the lead as it was.
 */
export function rewritingEvents(before: QmSource | undefined, { lead }: QmSource): EventFields[] {
  if (!before || gistOf(before.lead) === gistOf(lead)) return [];
  const was = { ...lineStateOf(before.lead), gist: gistOf(before.lead) };
  return [{ source: "file", by: lead.file, type: "found", was }];
}
