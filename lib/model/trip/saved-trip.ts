import type { TripPlan } from "../qm/events";
import type { Planned } from "../qm/plans";

/** More numbers than this do not read on one plan. */
export const MAX_TRIP_LEADS = 20;

/** A trip sheet that was saved with a day and a team. */
export interface SavedTrip extends Planned {
  state: Exclude<TripPlan["state"], "dropped">;
  /** Who last saved, called off or recorded it. */
  by: string;
  /** The ids of its QMs. */
  leads: string[];
  /** Those that it had once, and that a printed sheet may still show. */
  dropped: string[];
}

/** A `plan` event. */
export interface PlanEntry {
  qmId: string;
  by: string;
  trip: TripPlan;
}

/**
 * A trip, from its events, oldest first. A restore can merge two versions of one trip. It then has the leads of both,
 * and stays planned while any lead says so, so that calling it off clears them all.
 */
export function savedTripOf(entries: readonly PlanEntry[]): SavedTrip | null {
  const ofLead = new Map(entries.map((entry) => [entry.qmId, entry]));
  const lastWords = entries.filter((entry) => ofLead.get(entry.qmId) === entry);
  const kept = lastWords.filter(({ trip }) => trip.state !== "dropped");
  const newest = kept.findLast(({ trip }) => trip.state === "planned") ?? kept.at(-1) ?? lastWords.at(-1);
  if (!newest) return null;
  const { id, day, team, state } = newest.trip;
  const leads = kept.map(({ qmId }) => qmId);
  return {
    id,
    day,
    team,
    state: state === "dropped" ? "called-off" : state,
    by: newest.by,
    leads,
    dropped: [...ofLead.keys()].filter((qmId) => !leads.includes(qmId)),
  };
}

export function haveSameLeads(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((id) => b.includes(id));
}
