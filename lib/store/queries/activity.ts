import type { Paging } from "../../model/filters/paging";
import { entryOf, type HistoryEntry } from "../../model/history/entries";
import { publicEvent } from "../../model/history/logged-event";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot } from "../database/client";
import { eventOf, historiesOf } from "./events";
import { qmsWithIds } from "./qms";

export interface ActivityEntry extends HistoryEntry {
  qm: TrackedQm;
}

/** Newest first. */
export function recentActivity(
  db: Db,
  { limit, offset }: Paging,
): Promise<{ total: number; entries: ActivityEntry[] }> {
  return inSnapshot(db, async (tx) => {
    const rows = await tx.event.findMany({
      orderBy: [{ at: "desc" }, { serial: "desc" }],
      take: limit,
      skip: offset,
    });
    const ids = rows.map(({ qmId }) => qmId);
    const histories = await historiesOf(tx, ids);
    const qms = new Map((await qmsWithIds(tx, ids)).map((qm) => [qm.id, qm]));
    const entries = rows.map((event) => ({
      ...entryOf(publicEvent(eventOf(event)), histories.get(event.qmId) ?? []),
      qm: qms.get(event.qmId)!,
    }));
    return { total: await tx.event.count(), entries };
  });
}
