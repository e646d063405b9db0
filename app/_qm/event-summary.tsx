import type { ReactNode } from "react";
import type { HistoryEntry } from "@/lib/model/history/entries";
import type { EventType, QmEvent } from "@/lib/model/qm/events";
import { LocalTime } from "../_site/local-time";

const BY_PERSON: Partial<Record<EventType, string>> = {
  tick: "ticked it off",
  reopen: "reopened it",
  note: "added a note",
  undo: "undid a change",
  add: "added this lead",
  dismiss: "dismissed the suggestion that it was pushed",
};

const IN_FILE: Partial<Record<EventType, string>> = {
  tick: "Ticked off in",
  reopen: "Reopened in",
  found: "Found in",
  removed: "Removed from",
  returned: "Back in",
};

export function EventSummary({
  event,
  undone,
  confirms,
}: Partial<HistoryEntry> & { event: QmEvent }): ReactNode {
  return (
    <div className={undone ? "event undone" : "event"}>
      <p>
        {event.source === "app" ? (
          <>
            <strong>{event.by}</strong> {BY_PERSON[event.type] ?? event.type}
          </>
        ) : (
          <>
            {confirms ? "Now in the survey file" : (IN_FILE[event.type] ?? "Changed in")}{" "}
            <code>{event.by}</code>
          </>
        )}
        {confirms && event.type === "reopen" && " as open"}
        {event.outcome && (event.outcome === "pushed" ? " as pushed" : " as a dead end")}
        {(event.outcome === "pushed" || event.type === "dismiss") && event.resolutionStation && (
          <>
            {" to "}
            <code>{event.resolutionStation}</code>
          </>
        )}
        {event.type === "tick" && event.date && ` on ${event.date}`}
      </p>
      {event.note && !confirms && <blockquote>{event.note}</blockquote>}
      <p className="quiet">
        <LocalTime at={event.at} />
        {undone && " · undone"}
      </p>
    </div>
  );
}
