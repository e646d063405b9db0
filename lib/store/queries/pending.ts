import { publicEvent } from "../../model/history/logged-event";
import type { QmEvent } from "../../model/qm/events";
import type { TrackedQm } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import { historiesOf } from "./events";
import { QM_COLUMNS, qmOf } from "./qm-rows";

export interface PendingQm extends TrackedQm {
  /** Oldest first. */
  events: QmEvent[];
}

const PENDING = { pending: { not: null } };

export function countPending(db: Tx): Promise<number> {
  return db.qm.count({ where: PENDING });
}

/** The QMs that the app knows more about than the files do, in the order of the files. */
export async function pendingQms(tx: Tx): Promise<PendingQm[]> {
  const rows = await tx.qm.findMany({
    select: QM_COLUMNS,
    where: PENDING,
    orderBy: [{ file: "asc" }, { line: "asc" }, { nameKey: "asc" }],
  });
  const histories = await historiesOf(
    tx,
    rows.map(({ id }) => id),
  );
  return rows.map((row) => ({ ...qmOf(row), events: (histories.get(row.id) ?? []).map(publicEvent) }));
}
