import type { ReactNode } from "react";
import type { QmDetail } from "@/lib/qm/tracked";
import { qmRef } from "../../_events/action";
import { ActionButton } from "../../_events/actions";
import { EventSummary } from "../../_qm/event-summary";

export function History({ qm }: { qm: QmDetail }): ReactNode {
  if (qm.events.length === 0) {
    return <p className="quiet">Nothing yet. If you have been there, tick it off or add a note.</p>;
  }
  const undone = new Set(qm.events.map(({ undoes }) => undoes));
  const undoable = qm.events.findLast(
    ({ id, source, type }) => source === "app" && (type === "tick" || type === "reopen") && !undone.has(id),
  );
  return (
    <ol className="timeline">
      {[...qm.events].reverse().map((event) => (
        <li key={event.id} data-type={event.type}>
          <EventSummary event={event} undone={undone.has(event.id)} />
          {event === undoable && (
            <ActionButton
              action={{ type: "undo", qm: qmRef(qm), undoes: event.id }}
              look="plain"
              label={`Undo ${event.by}'s ${event.type}`}
            >
              Undo
            </ActionButton>
          )}
        </li>
      ))}
    </ol>
  );
}
