import type { Paging } from "../../model/filters/paging";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import type { Facet } from "./facets";
import { ascendingBy } from "./qm-query";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { inCave } from "./systems";

/** Why an open QM is up for review. It may be for both. */
const REASONS = {
  pushed: { suggestion: { not: Prisma.AnyNull } },
  "said-done": { saidDone: { not: null } },
} satisfies Record<string, Prisma.QmWhereInput>;

const TO_REVIEW = { OR: Object.values(REASONS) };

export function countSuggestions(db: Tx): Promise<number> {
  return db.qm.count({ where: TO_REVIEW });
}

/** The QMs that are up for review for one reason, cave by cave. `caves` counts those of every cave and either reason. */
export function pageOfSuggestions(
  db: Db,
  { cave, limit, offset, reason = "pushed" }: Paging & { cave?: string; reason?: keyof typeof REASONS },
): Promise<{ total: number; qms: TrackedQm[]; caves: Facet[] }> {
  return inSnapshot(db, async (tx) => {
    const groups = await tx.qm.groupBy({
      by: ["cave"],
      where: TO_REVIEW,
      _count: true,
      orderBy: { cave: "asc" },
    });
    const where = { ...REASONS[reason], cave: await inCave(tx, cave) };
    const rows = await tx.qm.findMany({
      select: QM_COLUMNS,
      where,
      orderBy: ascendingBy("cave", "survey", "name"),
      take: limit,
      skip: offset,
    });
    return {
      total: await tx.qm.count({ where }),
      qms: rows.map(qmOf),
      caves: groups.map(({ cave: value, _count: count }) => ({ value, count })),
    };
  });
}
