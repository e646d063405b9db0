import type { Paging } from "../../model/filters/paging";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import type { Facet } from "./facets";
import { ascendingBy } from "./qm-query";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { inCave } from "./systems";

const SUGGESTED = { suggestion: { not: Prisma.AnyNull } };

export function countSuggestions(db: Tx): Promise<number> {
  return db.qm.count({ where: SUGGESTED });
}

/** The open QMs that are probably pushed, cave by cave. `caves` counts them in every cave, whichever is chosen. */
export function pageOfSuggestions(
  db: Db,
  { cave, limit, offset }: Paging & { cave?: string },
): Promise<{ total: number; qms: TrackedQm[]; caves: Facet[] }> {
  return inSnapshot(db, async (tx) => {
    const groups = await tx.qm.groupBy({
      by: ["cave"],
      where: SUGGESTED,
      _count: true,
      orderBy: { cave: "asc" },
    });
    const where = { ...SUGGESTED, cave: await inCave(tx, cave) };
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
