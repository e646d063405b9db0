import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { InputError, NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import type { TripPlan } from "../../model/qm/events";
import { lastPlans } from "../../model/qm/plans";
import { haveSameLeads, type SavedTrip } from "../../model/trip/saved-trip";
import { type Db, inTransaction, type Tx } from "../../store/database/client";
import { lockIngest } from "../../store/database/locks";
import { appendEvents, historiesOf } from "../../store/queries/events";
import { lockSources, restand } from "../../store/queries/sources";
import { findTrip, plannedTrips } from "../../store/queries/trips";
import { newEvent } from "../recording/new-event";
import type { PlanRequest, TripRequest } from "./request";

/** Few enough to type from a printed sheet. */
const ID_BYTES = 4;

export async function requireTrip(tx: Tx, id: string): Promise<SavedTrip> {
  const trip = await findTrip(tx, id);
  if (!trip)
    throw new NotFoundError(`there is no trip with the id "${id}"`, phrase("refusal.noTrip", { id }));
  return trip;
}

/** Gives an event to each lead whose history does not yet say what the trip now is. `before` are the leads that it had. */
async function record(
  tx: Tx,
  trip: TripPlan,
  { leads, before }: { leads: readonly string[]; before: readonly string[] },
  { by, day, requestId }: TripRequest,
): Promise<void> {
  const ids = [...new Set([...leads, ...before])];
  const sources = new Map((await lockSources(tx, ids)).map((source) => [source.id, source]));
  const histories = await historiesOf(tx, ids);
  // A request that comes again must not take back what was changed in between.
  const hasComeBefore = [...histories.values()]
    .flat()
    .some((event) => requestId && event.requestId === requestId && event.trip?.id === trip.id);
  if (hasComeBefore) return;

  const entries = ids.flatMap((qmId) => {
    const source = sources.get(qmId);
    if (!source)
      throw new InputError(`there is no QM with the id "${qmId}"`, phrase("refusal.noQm", { id: qmId }));
    const history = histories.get(qmId) ?? [];
    const wanted: TripPlan = leads.includes(qmId) ? trip : { ...trip, state: "dropped" };
    if (isDeepStrictEqual(lastPlans(history).get(trip.id), wanted)) return [];
    const fields = { by, requestId, trip: wanted, ...(day && { day }) };
    return [{ qmId, event: newEvent(source.lead, history, { type: "plan", source: "app", ...fields }) }];
  });
  await appendEvents(tx, entries);
  await restand(tx, ids);
}

/** One at a time, and never beside an ingest or a restore, which lock many QMs too. */
function alone<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  return inTransaction(db, async (tx) => {
    await lockIngest(tx);
    return work(tx);
  });
}

/** Saves a new trip. One with the day, team and leads of a planned trip is that trip, as when a form is sent twice. */
export function saveTrip(db: Db, request: PlanRequest): Promise<SavedTrip> {
  const { date: day, team, leads } = request;
  return alone(db, async (tx) => {
    const twin = (await plannedTrips(tx, day)).find(
      (trip) => trip.day === day && trip.team === team && haveSameLeads(trip.leads, leads),
    );
    if (twin) return twin;
    const id = randomBytes(ID_BYTES).toString("hex");
    await record(tx, { id, day, team, state: "planned" }, { leads, before: [] }, request);
    return requireTrip(tx, id);
  });
}

/** Gives a trip another day, team or leads, or ends it. One that has ended can be planned again. */
export function changeTrip(db: Db, id: string, request: TripRequest): Promise<SavedTrip> {
  return alone(db, async (tx) => {
    const trip = await requireTrip(tx, id);
    const { day, team, leads } = request.state === "planned" ? { ...request, day: request.date } : trip;
    await record(tx, { id, day, team, state: request.state }, { leads, before: trip.leads }, request);
    return requireTrip(tx, id);
  });
}
