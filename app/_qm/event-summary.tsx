import type { ReactNode } from "react";
import type { Effect, HistoryEntry } from "@/lib/model/history/entries";
import type { EventType, QmEvent } from "@/lib/model/qm/events";
import { lastLevels } from "@/lib/model/qm/wording";
import { LocalTime } from "../_site/local-time";
import { EditChanges } from "./edit-changes";
import { PlanSentence } from "./planned";

const BY_PERSON: Partial<Record<EventType, string>> = {
  tick: "ticked it off",
  reopen: "reopened it",
  note: "added a note",
  photo: "added a photo",
  undo: "undid a change",
  add: "added this lead",
  edit: "corrected it",
  dismiss: "dismissed the suggestion that it was pushed",
  "keep-open": "said that it is still open, though described as done",
  settle: "settled a question about it",
};

const IN_FILE: Partial<Record<EventType, string>> = {
  tick: "Ticked off in",
  reopen: "Reopened in",
  found: "Found in",
  removed: "Removed from",
  returned: "Back in",
};

const NOT_DECIDING: Partial<Record<Effect, string>> = {
  disputes: "That disagrees with another decision.",
  none: "That is no new decision.",
};

function Particulars({ event }: { event: QmEvent }): ReactNode {
  const { type, outcome, resolutionStation, date, grade, nearestStation } = event;
  return (
    <>
      {outcome && (outcome === "pushed" ? " as pushed" : " as a dead end")}
      {(outcome === "pushed" || type === "dismiss") && resolutionStation && (
        <>
          {" to "}
          <code>{resolutionStation}</code>
        </>
      )}
      {type === "tick" && date && ` on ${date}`}
      {grade && ` as grade ${grade}`}
      {nearestStation && (
        <>
          {" at "}
          <code title={nearestStation}>{lastLevels(nearestStation, 2)}</code>
        </>
      )}
    </>
  );
}

function Sentence({ event, effect }: { event: QmEvent; effect: Effect }): ReactNode {
  const { type, by } = event;
  const particulars = type !== "edit" && <Particulars event={event} />;
  if (event.trip) return <PlanSentence by={by} trip={event.trip} />;
  if (type === "restored") return "Earlier changes were restored from a backup";
  if (event.source === "app") {
    return (
      <>
        <strong>{by}</strong> {BY_PERSON[type] ?? type}
        {particulars}
      </>
    );
  }
  const asOpen = type === "reopen" && " as open";
  if (NOT_DECIDING[effect]) {
    return (
      <>
        <code>{by}</code> now shows it{asOpen || (event.outcome ? particulars : " as completed")}.{" "}
        {NOT_DECIDING[effect]}
      </>
    );
  }
  return (
    <>
      {effect === "confirms" ? "Now in the survey file" : (IN_FILE[type] ?? "Changed in")} <code>{by}</code>
      {effect === "confirms" && asOpen}
      {particulars}
    </>
  );
}

export function EventSummary({
  event,
  undone,
  effect = "decides",
}: Partial<HistoryEntry> & { event: QmEvent }): ReactNode {
  const isEdit = event.type === "edit";
  const words = event.note ?? (isEdit ? null : event.description);
  return (
    <div className={undone ? "event undone" : "event"}>
      <p>
        <Sentence event={event} effect={effect} />
      </p>
      {isEdit && effect !== "confirms" && <EditChanges event={event} />}
      {words && effect !== "confirms" && <blockquote>{words}</blockquote>}
      <p className="quiet">
        <LocalTime at={event.at} />
        {undone && " · undone"}
      </p>
    </div>
  );
}
