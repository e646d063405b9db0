import type { LoggedEvent } from "../../model/history/logged-event";
import type { Tx } from "../database/client";
import type { Event } from "../generated/client";

export function eventOf({ serial, qmId, at, ...fields }: Event): LoggedEvent {
  return { ...fields, at: at.toISOString() } as LoggedEvent;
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

export interface NewEntry {
  qmId: string;
  event: LoggedEvent;
}

export async function appendEvents(tx: Tx, entries: readonly NewEntry[]): Promise<void> {
  if (entries.length === 0) return;
  await tx.event.createMany({ data: entries.map(({ qmId, event }) => ({ ...event, qmId })) });
}
