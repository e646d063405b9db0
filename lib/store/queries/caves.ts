import { NotFoundError } from "../../base/problems/user-error";
import { parseFilter } from "../../model/filters/filter";
import { compareGrades } from "../../model/qm/grades";
import type { Cave } from "../../model/survey/survey";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { upsert } from "../database/upsert";
import { countQms } from "./tally";

export interface CaveSummary extends Cave {
  open: number;
  completed: number;
  openByGrade: { grade: string; count: number }[];
}

const BY_NUMBER = new Intl.Collator("en", { numeric: true });

function mostOpenFirst(a: Cave & { open: number }, b: Cave & { open: number }): number {
  return b.open - a.open || BY_NUMBER.compare(a.id, b.id);
}

/** Most open QMs first. */
export function listCaves(db: Db): Promise<CaveSummary[]> {
  return inSnapshot(db, async (tx) => {
    const caves = await tx.cave.findMany();
    const counts = (
      await countQms(tx, parseFilter({ status: "all" }), ["cave", "statusKey", "grade"])
    ).filter(({ statusKey }) => statusKey === "open" || statusKey === "completed");
    const counted = new Set(counts.map((row) => row.cave));
    const summaries = new Map<string, CaveSummary>();
    for (const { id, name, inFiles } of caves) {
      if (inFiles || counted.has(id)) summaries.set(id, { id, name, open: 0, completed: 0, openByGrade: [] });
    }
    for (const { cave, statusKey: status, grade, count } of counts.sort((a, b) =>
      compareGrades(a.grade, b.grade),
    )) {
      const summary = summaries.get(cave);
      if (!summary) continue;
      summary[status === "open" ? "open" : "completed"] += count;
      if (status === "open") summary.openByGrade.push({ grade, count });
    }
    return [...summaries.values()].sort(mostOpenFirst);
  });
}

/** The caves that have an open or a completed QM, in the order of `listCaves`. */
export async function cavesWithQms(db: Tx): Promise<Cave[]> {
  const caves = await db.$queryRaw<(Cave & { open: number })[]>`
    SELECT "Cave"."id", "name", coalesce(sum("count") FILTER (WHERE "statusKey" = 'open'), 0)::integer AS "open"
    FROM "Cave" JOIN "Tally" ON "cave" = "Cave"."id" AND "grade" IS NULL AND "statusKey" IN ('open', 'completed')
    GROUP BY "Cave"."id" HAVING sum("count") > 0`;
  return caves.sort(mostOpenFirst);
}

/** People leave out the area in front of a cave's number: `161` for `1623-161`, `1700-4` for `east-1700-4`. */
function shortForms(id: string): string[] {
  return [id.replace(/^[^-]*-/, ""), id.replace(/^\D*\d+-/, "")];
}

/** The cave with this id; failing that, each that it is short for. One that has left the files yields to one that has not. */
export async function cavesCalled(db: Tx, typed: string): Promise<Cave[]> {
  if (typed.includes("\0")) return [];
  const exact = await db.cave.findUnique({ where: { id: typed }, select: { id: true, name: true } });
  if (exact) return [exact];
  const wanted = typed.toLowerCase();
  const caves = await db.cave.findMany({ orderBy: { id: "asc" } });
  const same = caves.filter(({ id }) => id.toLowerCase() === wanted);
  const fits =
    same.length > 0 ? same : caves.filter(({ id }) => shortForms(id.toLowerCase()).includes(wanted));
  const current = fits.filter(({ inFiles }) => inFiles);
  return (current.length > 0 ? current : fits).map(({ id, name }) => ({ id, name }));
}

/** The one cave that an address means, or a `NotFoundError` that says which would fit. */
export async function requireCave(db: Tx, typed: string): Promise<Cave> {
  const caves = await cavesCalled(db, typed);
  if (!caves[0]) throw new NotFoundError(`there is no cave "${typed}"`);
  if (caves.length === 1) return caves[0];
  throw new NotFoundError(`"${typed}" fits several caves: ${caves.map(({ id }) => id).join(", ")}`);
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

/** For QMs that come from elsewhere than the files. */
export async function addCaves(tx: Tx, ids: readonly string[]): Promise<void> {
  await tx.cave.createMany({
    data: [...new Set(ids)].map((id) => ({ id, name: id, inFiles: false })),
    skipDuplicates: true,
  });
}
