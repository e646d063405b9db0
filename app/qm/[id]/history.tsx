import type { ReactNode } from "react";
import { notUndone, type QmEvent } from "@/lib/model/qm/events";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { QmDetail } from "@/lib/model/qm/tracked";
import { siteDatabase } from "@/lib/store/database/site";
import { historyEntries } from "@/lib/store/queries/history-entries";
import { qmRef } from "../../_events/action";
import { ActionButton } from "../../_events/actions";
import { EventSummary } from "../../_qm/event-summary";
import { getWords } from "../../_words/request";

/** The latest tick or reopening, each correction that stands, each dismissal, and the adding of a lead that is in no file yet. */
function undoable(qm: QmDetail): QmEvent[] {
  return notUndone(qm.events).filter(
    (event) =>
      event.source === "app" &&
      event.type !== "undo" &&
      (event.id === qm.decision?.id ||
        event.type === "dismiss" ||
        event.type === "keep-open" ||
        qm.edits.some(({ id }) => id === event.id) ||
        (event.type === "add" && isUnwritten(qm))),
  );
}

export async function History({ qm }: { qm: QmDetail }): Promise<ReactNode> {
  const words = await getWords();
  const entries = await historyEntries(siteDatabase(), qm.id);
  if (entries.length === 0) {
    return <p className="quiet">{words.t("history.empty")}</p>;
  }
  const canUndo = new Set(undoable(qm).map(({ id }) => id));
  return (
    <ol className="timeline">
      {entries.reverse().map(({ event, ...entry }) => (
        <li key={event.id} data-type={entry.effect === "none" ? undefined : event.type}>
          <EventSummary event={event} {...entry} />
          {canUndo.has(event.id) && (
            <ActionButton
              action={{ type: "undo", qm: qmRef(qm), fields: { undoes: event.id } }}
              look="plain"
              label={words.t("history.undoLabel", { by: event.by, type: event.type })}
            >
              {words.t("form.button.undo")}
            </ActionButton>
          )}
        </li>
      ))}
    </ol>
  );
}
