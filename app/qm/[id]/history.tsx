import type { ReactNode } from "react";
import { decisions } from "@/lib/history/standing";
import type { QmDetail } from "@/lib/qm/tracked";
import { qmRef } from "../../_events/action";
import { ActionButton } from "../../_events/actions";
import { EventSummary } from "../../_qm/event-summary";

export function History({ qm }: { qm: QmDetail }): ReactNode {
  if (qm.events.length === 0) {
    return <p className="quiet">Nothing yet. If you have been there, tick it off or add a note.</p>;
  }
  const undone = new Set(qm.events.map(({ undoes }) => undoes));
  const latest = decisions(qm.events).at(-1);
  return (
    <ol className="timeline">
      {[...qm.events].reverse().map((event) => (
        <li key={event.id} data-type={event.type}>
          <EventSummary event={event} undone={undone.has(event.id)} />
          {event === latest && event.source === "app" && (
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
