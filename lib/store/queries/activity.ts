import type { Paging } from "../../model/filters/paging";
import { entryOf, type HistoryEntry } from "../../model/history/entries";
import { publicEvent } from "../../model/history/logged-event";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot } from "../database/client";
import { eventOf, historiesOf } from "./events";
import { QM_COLUMNS, qmOf } from "./qm-rows";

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
      include: { qm: { select: QM_COLUMNS } },
      orderBy: [{ at: "desc" }, { serial: "desc" }],
      take: limit,
      skip: offset,
    });
    const histories = await historiesOf(
      tx,
      rows.map(({ qmId }) => qmId),
    );
    const entries = rows.map(({ qm, ...event }) => ({
      ...entryOf(publicEvent(eventOf(event)), histories.get(qm.id) ?? []),
      qm: qmOf(qm),
    }));
    return { total: await tx.event.count(), entries };
  });
}
