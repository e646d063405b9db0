import type { LoggedEvent } from "../../model/history/logged-event";
import type { Tx } from "../database/client";
import { storable } from "../database/storable";
import type { Event } from "../generated/client";

/** A backup reads the events before a migration, when they may lack these columns. */
const SINCE_FORMAT_1 = {
  day: null,
  grade: null,
  description: null,
  nearestStation: null,
  photo: null,
  after: null,
  was: null,
  receipts: null,
  from: null,
  seen: null,
};

export function eventOf({ qmId, at, trip, ...fields }: Event): LoggedEvent {
  return Object.assign({ ...SINCE_FORMAT_1, at: at.toISOString() }, trip && { trip }, fields) as LoggedEvent;
}

/** The events of each of these QMs that has any, oldest first. */
export async function historiesOf(tx: Tx, ids: readonly string[]): Promise<Map<string, LoggedEvent[]>> {
  const rows = await tx.$queryRaw<
    Event[]
  >`SELECT * FROM "Event" WHERE "qmId" = ANY(${ids}) ORDER BY "at", "serial"`;
  const histories = new Map<string, LoggedEvent[]>();
  for (const row of rows) {
    const history = histories.get(row.qmId) ?? [];
    history.push(eventOf(row));
    histories.set(row.qmId, history);
  }
  return histories;
}

/** The histories of those of these QMs that someone has corrected on the site. */
export async function correctedHistories(
  tx: Tx,
  ids: readonly string[],
): Promise<Map<string, LoggedEvent[]>> {
  const rows = await tx.$queryRaw<{ qmId: string }[]>`SELECT DISTINCT "qmId" FROM "Event"
    WHERE "type" = 'edit' AND "source" = 'app' AND "qmId" = ANY(${ids})`;
  return historiesOf(
    tx,
    rows.map(({ qmId }) => qmId),
  );
}

export interface NewEntry {
  qmId: string;
  event: LoggedEvent;
}

export async function appendEvents(tx: Tx, entries: readonly NewEntry[]): Promise<void> {
  if (entries.length === 0) return;
  // Prisma leaves a JSON column null only where it is given no value.
  const data = entries.map(
    ({ qmId, event: { serial, after, was, receipts, from, seen, trip, ...fields } }) => ({
      ...fields,
      qmId,
      after: after ?? undefined,
      was: was ? { ...was } : undefined,
      receipts: receipts ?? undefined,
      from: from ?? undefined,
      seen: seen ? { ...seen } : undefined,
      trip: trip && { ...trip },
    }),
  );
  await tx.event.createMany({ data: storable(data) });
}
