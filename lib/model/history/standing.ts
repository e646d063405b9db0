import { problem } from "../../base/problems/problem";
import type { QmEvent } from "../qm/events";
import { isUnwritten, type Qm, type Suggestion } from "../qm/qm";
import type { TrackedQm } from "../qm/tracked";
import { shortStation } from "../survey/names";
import type { LoggedEvent } from "./logged-event";
import { decisionPending, type Obstacle } from "./pending";
import type { QmSource } from "./qm-source";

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
function withWrittenTick(inFile: Qm, tick: QmEvent | undefined): Qm {
  if (inFile.status === "open" || tick?.source !== "app" || tick.type !== "tick") return inFile;
  if (inFile.outcome !== null && inFile.outcome !== tick.outcome) return inFile;
  return {
    ...inFile,
    outcome: tick.outcome,
    resolutionStation: inFile.resolutionStation ?? tick.resolutionStation,
    completion: inFile.completion || completionOf(tick),
  };
}

function withDecision(inFile: Qm, counted: readonly QmEvent[]): Qm {
  const latest = counted.at(-1);
  if (!latest) return inFile;
  if (latest.source === "file") return withWrittenTick(inFile, counted.at(-2));

  const resolved = (station: string | null, typed: string): Qm => ({
    ...inFile,
    status: latest.type === "tick" ? "completed" : "open",
    outcome: latest.outcome,
    resolutionStation: station,
    completion: latest.type === "tick" ? completionOf(latest) : "",
    typed: { ...inFile.typed, resolutionStation: typed },
  });
  if (latest.type === "reopen") return resolved(null, "");
  if (latest.outcome === "dead-end") return resolved(inFile.nearestStation, inFile.typed.nearestStation);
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
export function standing(
  { id, lead: inFile, removed, doubt }: QmSource,
  history: readonly LoggedEvent[],
  obstacleTo: Obstacle,
): TrackedQm {
  const events = notUndone(history);
  const counted = decisions(events);
  const qm = withDecision(inFile, counted);
  const withdrawn = isUnwritten(inFile) && !events.some(({ type }) => type === "add");
  const status = removed || withdrawn ? "removed" : qm.status;
  const pending = isUnwritten(inFile) ? "ready" : decisionPending(inFile, qm, counted.at(-1), obstacleTo);
  return {
    ...qm,
    id,
    status,
    problems: doubt ? [...qm.problems, problem("doubtful-match", inFile, doubt)] : qm.problems,
    suggestion:
      status === "open" && qm.suggestion && !isDismissed(qm.suggestion, events) ? qm.suggestion : null,
    pending: status === "removed" ? null : pending,
  };
}
