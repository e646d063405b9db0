import { withoutListed } from "../../analysis/unlisted/unlisted";
import type { Paging } from "../../model/filters/paging";
import type { UnlistedLead } from "../../model/qm/qm";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { upsert } from "../database/upsert";
import { inCave } from "./systems";

export async function saveUnlisted(tx: Tx, leads: readonly UnlistedLead[]): Promise<void> {
  // One line may mention two leads in the same words, so each has its rank in the line.
  let rank = 0;
  const rows = new Map(
    leads.map(({ strength: _, ...lead }, i) => {
      rank = leads[i - 1]?.line === lead.line && leads[i - 1]?.file === lead.file ? rank + 1 : 0;
      const id = digestOf([lead, rank]);
      return [id, { id, ...lead, rank }];
    }),
  );
  const stored = await tx.unlistedLead.findMany({ select: { id: true } });
  const gone = stored.map(({ id }) => id).filter((id) => !rows.delete(id));
  if (gone.length > 0) await tx.$executeRaw`DELETE FROM "UnlistedLead" WHERE "id" = ANY(${gone})`;
  await upsert(tx, "UnlistedLead", "id", [...rows.values()]);
}

/** Leads that prose mentions and no QM accounts for, counting those added in the app and not yet in the files. */
export function listUnlisted(
  db: Db,
  { cave, limit, offset }: Paging & { cave?: string },
): Promise<{ total: number; leads: UnlistedLead[] }> {
  return inSnapshot(db, async (tx) => {
    const where = { cave: await inCave(tx, cave) };
    const stored = await tx.unlistedLead.findMany({
      omit: { id: true, rank: true },
      where,
      orderBy: [{ cave: "asc" }, { survey: "asc" }, { file: "asc" }, { line: "asc" }, { rank: "asc" }],
    });
    const added = await tx.qm.findMany({
      select: { cave: true, survey: true, name: true, grade: true, nearestStation: true, description: true },
      where: { ...where, line: 0, status: { not: "removed" } },
    });
    // Two leads of one grade in one sentence would show as the same row twice.
    const leads = [
      ...new Map(
        withoutListed(
          stored.map((lead) => ({ ...lead, strength: 100 })),
          added,
        ).map((lead) => [JSON.stringify(lead), lead]),
      ).values(),
    ];
    return { total: leads.length, leads: leads.slice(offset, offset + limit) };
  });
}
