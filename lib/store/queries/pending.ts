import type { QmWithHistory } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import { qmsWithHistory } from "./with-history";

const PENDING = { pending: { not: null } };

export function countPending(db: Tx): Promise<number> {
  return db.qm.count({ where: PENDING });
}

/** The QMs that the app knows more about than the files do, in the order of the files. */
export function pendingQms(tx: Tx): Promise<QmWithHistory[]> {
  return qmsWithHistory(tx, PENDING);
}
