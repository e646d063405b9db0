import { problem } from "../../base/problems/problem";
import type { QmEvent } from "../qm/events";
import type { Qm, SourceQm, Suggestion } from "../qm/qm";
import type { TrackedQm } from "../qm/tracked";
import { decisionPending, isUnwritten } from "./pending";
import type { LoggedEvent } from "../../tracking/recording/new-event";

/** A QM as the files last gave it. */
export interface Source {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** Why it is unclear whether this is a lead that was known before. */
  doubt: string | null;
}

/** The events that nobody took back. */
export function notUndone<E extends QmEvent>(events: readonly E[]): E[] {
  const undone = new Set(events.map((event) => event.undoes));
  return events.filter(({ id }) => !undone.has(id));
}

/** The ticks and reopenings that count, oldest first. */
export function decisions<E extends QmEvent>(events: readonly E[]): E[] {
  let inFiles: string | undefined;
  return notUndone(events).filter(({ type, source, outcome, resolutionStation, note }) => {
    if (type !== "tick" && type !== "reopen") return false;
    if (source === "app") return true;
    // After a restore, one change to a file can stand twice: as each database saw it arrive.
    const before = inFiles;
    inFiles = JSON.stringify([type, outcome, resolutionStation, note]);
    return inFiles !== before;
  });
}

/** `survey.station`, as QM lines write it. */
export function shortStation(station: string): string {
  return station.split(".").slice(-2).join(".");
}

/** A second "pushed" with no station adds to the first, so it must not wipe the first one's station. */
function pushedTo(counted: readonly QmEvent[]): string | null {
  const since = counted.findLastIndex((event) => event.outcome !== "pushed");
  return counted.slice(since + 1).findLast((event) => event.resolutionStation)?.resolutionStation ?? null;
}

/** Words for a tick, where a list has a column for them. */
export function completionOf({ outcome, by, date, at, note }: QmEvent): string {
  const summary = `${outcome === "dead-end" ? "Dead end" : "Pushed"} (${date ?? at.slice(0, 10)}, ${by})`;
  return note ? `${summary}: ${note}` : summary;
}

/** A file holds less of a tick than the app does, so one that was written back still gives the rest. */
function withWrittenTick(lead: Qm, tick: QmEvent | undefined): Qm {
  if (lead.status === "open" || tick?.source !== "app" || tick.type !== "tick") return lead;
  if (lead.outcome !== null && lead.outcome !== tick.outcome) return lead;
  return {
    ...lead,
    outcome: tick.outcome,
    resolutionStation: lead.resolutionStation ?? tick.resolutionStation,
    completion: lead.completion || completionOf(tick),
  };
}

function withDecision(lead: Qm, counted: readonly QmEvent[]): Qm {
  const latest = counted.at(-1);
  if (!latest) return lead;
  if (latest.source === "file") return withWrittenTick(lead, counted.at(-2));

  const resolved = (station: string | null, typed: string): Qm => ({
    ...lead,
    status: latest.type === "tick" ? "completed" : "open",
    outcome: latest.outcome,
    resolutionStation: station,
    completion: latest.type === "tick" ? completionOf(latest) : "",
    typed: { ...lead.typed, resolutionStation: typed },
  });
  if (latest.type === "reopen") return resolved(null, "");
  if (latest.outcome === "dead-end") return resolved(lead.nearestStation, lead.typed.nearestStation);
  // Scripts take an empty resolution for an open QM, so a tick with no station still needs a word there.
  const station = pushedTo(counted);
  return resolved(station, station ? shortStation(station) : "pushed");
}

/** Goes by the survey's last level, so that a dismissal outlives the renaming of its cave. */
function isDismissed({ resolutionStation }: Suggestion, events: readonly QmEvent[]): boolean {
  const surveyOf = (station: string | null): string | undefined => station?.split(".").at(-2);
  return events.some(
    (event) => event.type === "dismiss" && surveyOf(event.resolutionStation) === surveyOf(resolutionStation),
  );
}

/** How a QM stands now. The latest change decides, whether a person or a file made it. */
export function standing({ id, lead, removed, doubt }: Source, history: readonly LoggedEvent[]): TrackedQm {
  const events = notUndone(history);
  const counted = decisions(events);
  const qm = withDecision(lead, counted);
  const withdrawn = isUnwritten(lead) && !events.some(({ type }) => type === "add");
  const status = removed || withdrawn ? "removed" : qm.status;
  const pending = isUnwritten(lead) ? "ready" : decisionPending(lead, qm, counted.at(-1));
  return {
    ...qm,
    id,
    status,
    problems: doubt ? [...qm.problems, problem("doubtful-match", lead, doubt)] : qm.problems,
    suggestion:
      status === "open" && qm.suggestion && !isDismissed(qm.suggestion, events) ? qm.suggestion : null,
    pending: status === "removed" ? null : pending,
  };
}
