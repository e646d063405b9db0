import type { ReactNode } from "react";
import { entryOf } from "@/lib/model/history/entries";
import { notUndone, type QmEvent } from "@/lib/model/qm/events";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmDetail } from "@/lib/model/qm/tracked";
import { qmRef } from "../../_events/action";
import { ActionButton } from "../../_events/actions";
import { EventSummary } from "../../_qm/event-summary";

/** The latest tick or reopening, each dismissal, and the adding of a lead that is in no file yet. */
function undoable(qm: QmDetail): QmEvent[] {
  return notUndone(qm.events).filter(
    (event) =>
      event.source === "app" &&
      event.type !== "undo" &&
      (event.id === qm.decision?.id || event.type === "dismiss" || (event.type === "add" && isUnwritten(qm))),
  );
}

export function History({ qm }: { qm: QmDetail }): ReactNode {
  if (qm.events.length === 0) {
    return <p className="quiet">Nothing yet. If you have been there, tick it off or add a note.</p>;
  }
  const canUndo = undoable(qm);
  return (
    <ol className="timeline">
      {[...qm.events].reverse().map((event) => (
        <li key={event.id} data-type={event.type}>
          <EventSummary {...entryOf(event, qm.events)} />
          {canUndo.includes(event) && (
            <ActionButton
              action={{ type: "undo", qm: qmRef(qm), fields: { undoes: event.id } }}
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
