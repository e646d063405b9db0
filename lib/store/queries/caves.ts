import { NotFoundError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import type { Translations } from "../../base/words/translations";
import { parseFilter } from "../../model/filters/filter";
import { compareGrades, filedGrade, storedGrade } from "../../model/qm/grades";
import type { Cave } from "../../model/survey/survey";
import { type Db, inSnapshot, type Tx } from "../database/client";
import type { Cave as CaveRow } from "../generated/client";
import { cavesMeant } from "./systems";
import { countQms } from "./tally";

export interface CaveSummary extends Cave {
  open: number;
  completed: number;
  openByGrade: { grade: string; count: number }[];
}

export function caveOfRow({ id, name, translations, system }: CaveRow): Cave {
  return {
    id,
    name,
    ...(translations !== null && { translations: translations as Translations }),
    ...(system !== null && { system }),
  };
}

type NameOrder = (a: string, b: string) => number;

/** For what programs read. A page passes the order of its reader's language. */
const BY_NUMBER: NameOrder = new Intl.Collator("en", { numeric: true }).compare;

function mostOpenFirst<Counted extends Cave & { open: number }>(
  caves: Counted[],
  compare: NameOrder,
): Counted[] {
  return caves.sort((a, b) => b.open - a.open || compare(a.id, b.id));
}

/** Most open QMs first. A system counts only the QMs that are in none of its caves. */
export function listCaves(db: Db, compare = BY_NUMBER): Promise<CaveSummary[]> {
  return inSnapshot(db, async (tx) => {
    const caves = await tx.cave.findMany();
    const counts = (
      await countQms(tx, parseFilter({ status: "all" }), ["cave", "statusKey", "grade", "gradeKey"])
    )
      .filter(({ statusKey }) => statusKey === "open" || statusKey === "completed")
      .map((row) => ({ ...row, grade: filedGrade(storedGrade(row)) }));
    const counted = new Set(counts.map((row) => row.cave));
    const summaries = new Map<string, CaveSummary>();
    for (const row of caves) {
      if (row.inFiles || counted.has(row.id))
        summaries.set(row.id, { ...caveOfRow(row), open: 0, completed: 0, openByGrade: [] });
    }
    for (const { cave, statusKey: status, grade, count } of counts.sort((a, b) =>
      compareGrades(a.grade, b.grade),
    )) {
      const summary = summaries.get(cave);
      if (!summary) continue;
      summary[status === "open" ? "open" : "completed"] += count;
      if (status !== "open") continue;
      const last = summary.openByGrade.at(-1);
      if (last?.grade === grade) last.count += count;
      else summary.openByGrade.push({ grade, count });
    }
    return mostOpenFirst([...summaries.values()], compare);
  });
}

/** The caves and systems that have an open or a completed QM, most open QMs first. */
export async function cavesWithQms(db: Tx, compare = BY_NUMBER): Promise<Cave[]> {
  const caves = await db.$queryRaw<(CaveRow & { open: number })[]>`
    SELECT whole.*, coalesce(sum("count") FILTER (WHERE "statusKey" = 'open'), 0)::integer AS "open"
    FROM "Cave" AS part
      JOIN "Tally" ON "cave" = part."id" AND "grade" IS NULL AND "statusKey" IN ('open', 'completed')
      JOIN "Cave" AS whole ON whole."id" = ANY(ARRAY[part."id", part."system"])
    GROUP BY whole."id" HAVING sum("count") > 0`;
  const counted = caves.map((row) => ({ ...caveOfRow(row), open: row.open }));
  return mostOpenFirst(counted, compare);
}

/** A system, and its caves by name. */
export async function cavesOfSystem(db: Tx, system: string): Promise<Cave[]> {
  const rows = await db.cave.findMany({ where: { system, inFiles: true } });
  return rows.map(caveOfRow).sort((a, b) => BY_NUMBER(a.name, b.name));
}

/** People leave out the area in front of a cave's number: `161` for `1623-161`, `1700-4` for `east-1700-4`. */
function shortForms(id: string): string[] {
  return [id.replace(/^[^-]*-/, ""), id.replace(/^\D*\d+-/, "")];
}

async function rowsCalled(db: Tx, typed: string): Promise<CaveRow[]> {
  const exact = await db.cave.findUnique({ where: { id: typed } });
  if (exact) return [exact];
  const wanted = typed.toLowerCase();
  const caves = await db.cave.findMany({ orderBy: { id: "asc" } });
  const same = caves.filter(({ id }) => id.toLowerCase() === wanted);
  const fits =
    same.length > 0 ? same : caves.filter(({ id }) => shortForms(id.toLowerCase()).includes(wanted));
  const current = fits.filter(({ inFiles }) => inFiles);
  return current.length > 0 ? current : fits;
}

/** Where the surveys of a cave that has gone are now: the caves that took them, or the one system that holds those. */
async function successorsOf(db: Tx, gone: CaveRow): Promise<CaveRow[]> {
  const ids = await cavesMeant(db, gone.successors);
  const caves = await db.cave.findMany({ where: { id: { in: ids }, inFiles: true }, orderBy: { id: "asc" } });
  const system = caves[0]?.system;
  const isOneSystem = caves.length > 1 && system && caves.every((cave) => cave.system === system);
  return isOneSystem ? db.cave.findMany({ where: { id: system } }) : caves;
}

/** A part of a cave was once taken for a cave itself, and its address may be older than this database. */
async function cavesWithSurvey(db: Tx, typed: string): Promise<CaveRow[]> {
  return db.$queryRaw`SELECT * FROM "Cave" WHERE "system" IS NOT NULL AND "id" IN (
    SELECT "cave" FROM "Survey" WHERE lower(substring("name" FROM '[^.]*$')) = lower(${typed})) ORDER BY "id"`;
}

/** The cave with this id; failing that, each that it is short for. One that has left the files yields to those that have not. */
export async function cavesCalled(db: Tx, typed: string): Promise<Cave[]> {
  if (typed.includes("\0")) return [];
  const rows = await rowsCalled(db, typed);
  const [only, second] = rows;
  if (!only) return (await cavesWithSurvey(db, typed)).map(caveOfRow);
  const successors = !second && only.successors.length > 0 ? await successorsOf(db, only) : [];
  return (successors.length > 0 ? successors : rows).map(caveOfRow);
}

/** The one cave that an address means, or a `NotFoundError` that says which would fit. */
export async function requireCave(db: Tx, typed: string): Promise<Cave> {
  const caves = await cavesCalled(db, typed);
  if (!caves[0]) throw new NotFoundError(`there is no cave "${typed}"`, phrase("refusal.noCave", { typed }));
  if (caves.length === 1) return caves[0];
  const ids = caves.map(({ id }) => id).join(", ");
  throw new NotFoundError(
    `"${typed}" fits several caves: ${ids}`,
    phrase("refusal.severalCaves", { typed, caves: ids }),
  );
}
