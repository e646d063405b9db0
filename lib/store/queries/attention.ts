import type { Paging } from "../../model/filters/paging";
import type { Resolution } from "../../model/qm/qm";
import type { Attention, QmWithHistory, TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, type Tx } from "../database/client";
import type { Prisma } from "../generated/client";
import { heirsOf } from "./heirs";
import { qmsWithHistory } from "./with-history";

const WAITING = { attention: { not: null } };

export interface AttentionItem {
  reason: Attention;
  qm: QmWithHistory;
  /** For a doubtful match, the lead that it may be. Null where the doubt is whether it is still itself. */
  other: QmWithHistory | null;
  /** For a doubtful match, what raised the doubt. */
  doubt: string | null;
  /** What the lead's line says now. */
  inFile: Resolution;
}

/** An item with all that a person needs to settle it. */
export interface AttentionDetail extends AttentionItem {
  /** For a stranded lead, the leads that it may have become, likeliest first. */
  heirs: TrackedQm[];
  /** The lead's line when the decision that stands was made. */
  decidedOn: string | null;
}

export function countAttention(db: Tx): Promise<number> {
  return db.qm.count({ where: WAITING });
}

/** What waits for a person, in the order of the files. */
export async function attentionItems(tx: Tx, among: Prisma.QmWhereInput = {}): Promise<AttentionItem[]> {
  const waiting = await qmsWithHistory(tx, { ...among, ...WAITING });
  const otherIds = waiting.flatMap(({ id, source: { doubtOf } }) =>
    doubtOf && doubtOf !== id ? doubtOf : [],
  );
  const others = new Map(
    (await qmsWithHistory(tx, { id: { in: otherIds } })).map(({ source, ...qm }) => [qm.id, qm]),
  );
  return waiting.flatMap(({ source: { doubt, doubtOf, lead }, ...qm }) => {
    if (!qm.attention) return [];
    const other = doubtOf && doubtOf !== qm.id ? others.get(doubtOf) : undefined;
    return { reason: qm.attention, qm, other: other ?? null, doubt, inFile: lead };
  });
}

async function detailsOf(tx: Tx, ids: string[]): Promise<AttentionDetail[]> {
  const items = await attentionItems(tx, { id: { in: ids } });
  const heirs = await heirsOf(
    tx,
    items.flatMap(({ reason, qm }) => (reason === "stranded" ? qm : [])),
  );
  const decisions = await tx.event.findMany({
    select: { qmId: true, sourceLine: true },
    where: { id: { in: items.flatMap(({ qm }) => qm.decision?.id ?? []) } },
  });
  const lines = new Map(decisions.map(({ qmId, sourceLine }) => [qmId, sourceLine]));
  return items.map((item) => ({
    ...item,
    heirs: heirs.get(item.qm.id) ?? [],
    decidedOn: lines.get(item.qm.id) ?? null,
  }));
}

export async function attentionFor(db: Db, id: string): Promise<AttentionDetail | null> {
  return (await inSnapshot(db, (tx) => detailsOf(tx, [id])))[0] ?? null;
}

export function pageOfAttention(
  db: Db,
  { limit, offset }: Paging,
): Promise<{ total: number; items: AttentionDetail[] }> {
  return inSnapshot(db, async (tx) => {
    const rows = await tx.qm.findMany({
      select: { id: true },
      where: WAITING,
      orderBy: [{ file: "asc" }, { line: "asc" }, { nameKey: "asc" }, { id: "asc" }],
      take: limit,
      skip: offset,
    });
    return {
      total: await countAttention(tx),
      items: await detailsOf(
        tx,
        rows.map(({ id }) => id),
      ),
    };
  });
}
