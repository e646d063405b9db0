import { problem } from "../problems/problem";
import type { QmEvent } from "../qm/events";
import type { Qm, SourceQm } from "../qm/model";

/** A QM as the files last gave it. */
export interface Source {
  id: string;
  lead: SourceQm;
  removed: boolean;
  /** Why it is unclear whether this is a lead that was known before. */
  doubt: string | null;
}

/** The ticks and reopenings that count: those that nobody took back. Oldest first. */
export function decisions<E extends QmEvent>(events: readonly E[]): E[] {
  const undone = new Set(events.map((event) => event.undoes));
  return events.filter(({ id, type }) => (type === "tick" || type === "reopen") && !undone.has(id));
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

function withDecision(lead: Qm, counted: readonly QmEvent[]): Qm {
  const latest = counted.at(-1);
  if (!latest || latest.source === "file") return lead;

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

/** How a QM stands now. The latest change decides, whether a person or a file made it. */
export function standing(source: Source, events: readonly QmEvent[]): Qm {
  const qm = withDecision(source.lead, decisions(events));
  const doubts = source.doubt ? [problem("doubtful-match", source.lead, source.doubt)] : [];
  return { ...qm, status: source.removed ? "removed" : qm.status, problems: [...qm.problems, ...doubts] };
}
