import type { Attention, QmWithHistory } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import { qmsWithHistory } from "./with-history";
const WAITING = { attention: { not: null } };

export interface AttentionItem {
  reason: Attention;
  qm: QmWithHistory;
  /** For a doubtful match, the lead that it may be. Null where the doubt is whether it is still itself. */
  other: QmWithHistory | null;
  /** For a doubtful match, what raised the doubt. */
  doubt: string | null;
}

export function countAttention(db: Tx): Promise<number> {
  return db.qm.count({ where: WAITING });
}

/** What waits for a person, in the order of the files. */
export async function attentionItems(tx: Tx): Promise<AttentionItem[]> {
  const waiting = await qmsWithHistory(tx, WAITING);
  const otherIds = waiting.flatMap(({ id, source: { doubtOf } }) =>
    doubtOf && doubtOf !== id ? doubtOf : [],
  );
  const others = new Map(
    (await qmsWithHistory(tx, { id: { in: otherIds } })).map(({ source, ...qm }) => [qm.id, qm]),
  );
  return waiting.flatMap(({ source: { doubt, doubtOf }, ...qm }) => {
    if (!qm.attention) return [];
    const other = doubtOf && doubtOf !== qm.id ? others.get(doubtOf) : undefined;
    return { reason: qm.attention, qm, other: other ?? null, doubt };
  });
}
