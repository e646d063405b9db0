"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { useWords } from "#words";
import { localDay } from "@/lib/base/local-day";
import { randomId } from "@/lib/base/random-id";
import type { Queue } from "@/lib/model/field/queue";
import { type Halt, sendChange, sendWaiting } from "@/lib/model/field/send";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { Cave } from "@/lib/model/survey/survey";
import {
  hasUnrecorded,
  notVisited,
  type Report,
  sentForFind,
  sentForVisit,
  withChanges,
  withFind,
  withoutFind,
  withVisit,
} from "@/lib/model/trip/report";
import type { SavedTrip } from "@/lib/model/trip/saved-trip";
import { rememberedName, rememberName } from "@/lib/base/remembered-name";
import { usePost } from "../../_events/use-post";
import { FindFields } from "./find-fields";
import type { Grades } from "./grade-and-description";
import { Summary } from "./summary";
import { type ReportStore, useReport } from "./use-report";
import { type ReportLead, VisitFields } from "./visit-fields";

interface Props {
  /** Tells this trip's report from others that the browser keeps. */
  name: string;
  saved: SavedTrip | null;
  leads: ReportLead[];
  caves: Cave[];
  grades: Grades;
}

function blankReport(saved: SavedTrip | null): Report {
  const today = localDay();
  const day = saved && saved.day < today ? saved.day : today;
  return { by: rememberedName(), day, visits: [], finds: [], queued: [] };
}

function queueIn(store: ReportStore): Queue {
  return {
    read: async () => store.read().queued,
    update: async (revise) => store.update((report) => ({ ...report, queued: revise(report.queued) })),
  };
}

export function ReportForm({ name, saved, leads: leadsNow, caves, grades }: Props): ReactNode {
  const words = useWords();
  // The page refreshes itself, but a change is based on what the person was shown.
  const [leads] = useState(leadsNow);
  const [savedAtFirst] = useState(saved);
  const { report, isKept, store } = useReport(name, () => blankReport(saved));
  const [sending, setSending] = useState(false);
  const [halt, setHalt] = useState<Halt | null>(null);
  const [wasPressed, setWasPressed] = useState(false);
  const [hasEnded, setHasEnded] = useState(false);
  const ending = usePost(`/api/trips/${encodeURIComponent(name)}`, () => setHasEnded(true));
  if (!report) return <p className="quiet">{words.t("report.opening")}</p>;
  const isStillPlanned = saved !== null && saved.state !== "recorded" && !hasEnded;

  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (sending) return;
    setSending(true);
    setWasPressed(true);
    ending.clearError();
    const ticked = leadsNow.filter(({ shown }) => shown.status === "completed").map(({ shown }) => shown.id);
    store.update((typed) => withChanges(typed, new Set(ticked)));
    rememberName(store.read().by);
    const halted = await sendWaiting(queueIn(store), sendChange);
    setHalt(halted);
    if (!halted && isStillPlanned) await ending.send({ state: "recorded", by: store.read().by });
    setSending(false);
  }

  function addFind(): void {
    const { cave = "", survey = "" } = store.read().finds.at(-1) ?? leads[0] ?? {};
    const find = { key: randomId(), cave, survey, nearestStation: "", grade: "", description: "" };
    store.update((typed) => ({ ...typed, finds: [...typed.finds, find] }));
  }

  function startAfresh(): void {
    store.update(() => blankReport(saved));
    location.reload();
  }

  const isDone = !hasUnrecorded(report) && !isStillPlanned && (report.queued.length > 0 || hasEnded);
  return (
    <form
      onSubmit={(event) => void onSubmit(event)}
      // A phone's Go key must not send half a report.
      onKeyDown={(event) =>
        event.key === "Enter" && event.target instanceof HTMLInputElement && event.preventDefault()
      }
    >
      {savedAtFirst?.state === "recorded" && report.queued.length === 0 && (
        <p className="callout">{words.t("report.already", { by: savedAtFirst.by })}</p>
      )}
      {!isKept && <p className="callout">{words.t("report.notKept")}</p>}
      <div className="field-row">
        <label className="field">
          {words.t("report.yourName")}
          <input
            required
            maxLength={FIELD_LIMITS.by}
            autoComplete="name"
            value={report.by}
            onChange={({ target: { value } }) => store.update((typed) => ({ ...typed, by: value }))}
          />
        </label>
        <label className="field">
          {words.t("trip.day")}
          <input
            type="date"
            required
            value={report.day}
            onChange={({ target: { value } }) => store.update((typed) => ({ ...typed, day: value }))}
          />
        </label>
      </div>
      {leads.map((lead) => {
        const visit = report.visits.find(({ shown }) => shown.id === lead.shown.id) ?? notVisited(lead.shown);
        return (
          <VisitFields
            key={lead.shown.id}
            {...{ lead, visit, grades }}
            sent={sentForVisit(visit, report.queued)}
            onType={(fields) => store.update((typed) => withVisit(typed, lead.shown, fields))}
          />
        );
      })}
      {report.finds.map((find, index) => (
        <FindFields
          key={find.key}
          {...{ find, caves, grades }}
          number={index + 1}
          sent={sentForFind(find, report.queued)}
          onType={(fields) => store.update((typed) => withFind(typed, find.key, fields))}
          onRemove={() => store.update((typed) => withoutFind(typed, find))}
        />
      ))}
      <button type="button" className="button" onClick={addFind}>
        {words.t("report.addLead")}
      </button>
      <div role="status">
        {sending ? (
          words.t("report.saving")
        ) : (
          <Summary {...{ report, halt, isDone, wasPressed }} error={ending.error} />
        )}
      </div>
      {isDone ? (
        <button type="button" className="button plain" onClick={startAfresh}>
          {words.t("report.afresh")}
        </button>
      ) : (
        <button key="send" className="button primary" aria-disabled={sending}>
          {words.t("trip.record")}
        </button>
      )}
    </form>
  );
}
