import { notUndone, type QmEvent, type TripPlan } from "./events";

/** A trip that means to visit a lead. */
export type Planned = Omit<TripPlan, "state">;

export function soonestFirst(a: Planned, b: Planned): number {
  return a.day.localeCompare(b.day) || a.team.localeCompare(b.team) || a.id.localeCompare(b.id);
}

/** The last word of each trip on one lead, by the trip's id. `history` is oldest first. */
export function lastPlans(history: readonly QmEvent[]): Map<string, TripPlan> {
  return new Map(notUndone(history).flatMap(({ trip }) => (trip ? [[trip.id, trip]] : [])));
}

/** The trips that still have the lead on their sheet, whatever their day: what is stored must not depend on the clock. */
export function plansOf(history: readonly QmEvent[]): Planned[] {
  return [...lastPlans(history).values()]
    .flatMap(({ state, ...planned }) => (state === "planned" ? [planned] : []))
    .sort(soonestFirst);
}

/** A plan lasts until the end of its day. */
export function stillComing<Plan extends Planned>(plans: readonly Plan[], today: string): Plan[] {
  return plans.filter(({ day }) => day >= today);
}

export function planText({ team, day }: Planned): string {
  return `${team} on ${day}`;
}
