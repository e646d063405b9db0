import type { Paging } from "../filters/paging";
import { publicEvent } from "../history/new-event";
import type { QmEvent } from "../qm/events";
import type { TrackedQm } from "../qm/tracked";
import { type Db, inSnapshot } from "./client";
import { eventOf } from "./events";
import { QM_COLUMNS, qmOf } from "./qm-rows";

export interface ActivityEntry {
  event: QmEvent;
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
    const entries = rows.map(({ qm, ...event }) => ({ event: publicEvent(eventOf(event)), qm: qmOf(qm) }));
    return { total: await tx.event.count(), entries };
  });
}
