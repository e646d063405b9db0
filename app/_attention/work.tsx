import type { ReactNode } from "react";
import { notUndone } from "@/lib/model/qm/events";
import type { QmWithHistory } from "@/lib/model/qm/tracked";
import { EventSummary } from "../_qm/event-summary";

/** What people did to a lead and still stands, and so is at stake. */
export function Work({ qm }: { qm: QmWithHistory }): ReactNode {
  const standing = new Set([
    qm.decision?.id,
    ...qm.edits.map(({ id }) => id),
    ...qm.sides.map(({ event }) => event?.id),
  ]);
  return notUndone(qm.events)
    .filter(({ id, type }) => standing.has(id) || type === "add" || type === "note" || type === "photo")
    .map((event) => <EventSummary key={event.id} event={event} />);
}
