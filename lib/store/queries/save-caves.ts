import { isDeepStrictEqual } from "node:util";
import type { Cave } from "../../model/survey/survey";
import type { Tx } from "../database/client";
import { upsert } from "../database/upsert";
/** What a cave that is leaving the files held. */
export interface LeavingCave {
  id: string;
  surveys: string[];
  qms: string[];
}

/** Call before the surveys and QMs are saved, which may move them to other caves. */
export function leavingCaves(tx: Tx, caves: readonly Cave[]): Promise<LeavingCave[]> {
  return tx.$queryRaw`SELECT "id", ARRAY(SELECT "name" FROM "Survey" WHERE "cave" = "Cave"."id") AS "surveys",
      ARRAY(SELECT "id" FROM "Qm" WHERE "cave" = "Cave"."id") AS "qms"
    FROM "Cave" WHERE "inFiles" AND "id" <> ALL(${caves.map(({ id }) => id)})`;
}

/** Call after they are saved. A cave that has left the files stays as long as a QM names it, or its address leads on. */
export async function saveCaves(
  tx: Tx,
  caves: readonly Cave[],
  leaving: readonly LeavingCave[],
): Promise<void> {
  const stored = new Map(
    (await tx.cave.findMany({ where: { inFiles: true } })).map((cave) => [cave.id, cave]),
  );
  const rows = caves.map(({ id, name, translations = null, system = null }) => ({
    id,
    name,
    translations,
    system,
    inFiles: true,
    successors: [],
  }));
  const changed = rows.filter(({ id, name, translations, system }) => {
    const old = stored.get(id);
    return old?.name !== name || old.system !== system || !isDeepStrictEqual(old.translations, translations);
  });
  await upsert(tx, "Cave", "id", changed);
  for (const { id, surveys, qms } of leaving)
    await tx.$executeRaw`UPDATE "Cave" SET "inFiles" = false, "successors" = ARRAY(
        SELECT "cave" FROM (
          SELECT "cave" FROM "Survey" WHERE "name" = ANY(${surveys}) UNION SELECT "cave" FROM "Qm" WHERE "id" = ANY(${qms})
        ) AS moved WHERE "cave" NOT IN ('', ${id}) ORDER BY "cave")
      WHERE "id" = ${id}`;
  await tx.$executeRaw`DELETE FROM "Cave"
    WHERE NOT "inFiles" AND "successors" = '{}' AND NOT EXISTS (SELECT FROM "Qm" WHERE "cave" = "Cave"."id")`;
}

/** For QMs that come from elsewhere than the files. */
export async function addCaves(tx: Tx, ids: readonly string[]): Promise<void> {
  await tx.cave.createMany({
    data: [...new Set(ids)].map((id) => ({ id, name: id, inFiles: false })),
    skipDuplicates: true,
  });
}
