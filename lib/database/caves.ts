import { compareGrades } from "../qm/grades";
import type { Cave } from "../qm/model";
import { type Db, inSnapshot, type Tx } from "./client";
import { upsert } from "./upsert";

export interface CaveSummary extends Cave {
  open: number;
  completed: number;
  openByGrade: { grade: string; count: number }[];
}

/** Most open QMs first. */
export function listCaves(db: Db): Promise<CaveSummary[]> {
  return inSnapshot(db, async (tx) => {
    const caves = await tx.cave.findMany();
    const counts = await tx.qm.groupBy({
      by: ["cave", "status", "grade"],
      where: { status: { not: "removed" } },
      _count: true,
    });
    const counted = new Set(counts.map((row) => row.cave));
    const summaries = new Map<string, CaveSummary>();
    for (const { id, name, inFiles } of caves) {
      if (inFiles || counted.has(id)) summaries.set(id, { id, name, open: 0, completed: 0, openByGrade: [] });
    }
    for (const { cave, status, grade, _count: count } of counts.sort((a, b) =>
      compareGrades(a.grade, b.grade),
    )) {
      const summary = summaries.get(cave);
      if (!summary) continue;
      summary[status === "open" ? "open" : "completed"] += count;
      if (status === "open") summary.openByGrade.push({ grade, count });
    }
    const byNumber = new Intl.Collator("en", { numeric: true });
    return [...summaries.values()].sort((a, b) => b.open - a.open || byNumber.compare(a.id, b.id));
  });
}

export async function findCave(db: Tx, id: string): Promise<Cave | null> {
  if (id.includes("\0")) return null;
  return db.cave.findUnique({ where: { id }, select: { id: true, name: true } });
}

/** Call after the QMs are saved: a cave that has left the files stays as long as a QM names it. */
export async function saveCaves(tx: Tx, caves: readonly Cave[]): Promise<void> {
  const stored = new Map(
    (await tx.cave.findMany({ where: { inFiles: true } })).map((cave) => [cave.id, cave.name]),
  );
  const changed = caves.filter(({ id, name }) => stored.get(id) !== name);
  await upsert(
    tx,
    "Cave",
    "id",
    changed.map(({ id, name }) => ({ id, name, inFiles: true })),
  );
  await tx.$executeRaw`UPDATE "Cave" SET "inFiles" = false WHERE "inFiles" AND "id" <> ALL(${caves.map(({ id }) => id)})`;
  await tx.$executeRaw`DELETE FROM "Cave" WHERE NOT "inFiles" AND NOT EXISTS (SELECT FROM "Qm" WHERE "cave" = "Cave"."id")`;
}
