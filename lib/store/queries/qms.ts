import { type Filter, parseFilter } from "../../model/filters/filter";
import type { Paging } from "../../model/filters/paging";
import type { SortTerm } from "../../model/filters/sort";
import type { QmDetail, TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import { caveOfRow } from "./caves";
import { orderOf, QMS_AND_PLACES, sortedIds, whereOf } from "./qm-query";
import { QM_SELECTION, qmOf, type QmRow } from "./qm-rows";
import { totalOf } from "./tally";
import { qmsWithHistory } from "./with-history";

export interface QmQuery {
  filter: Filter;
  sort: readonly SortTerm[];
}

/** So few QMs are found and sorted sooner than an index in the wanted order is searched for them. */
const FEW = 500;

async function selectQms(
  db: Tx,
  test: Prisma.Sql,
  sort: readonly SortTerm[],
  range = Prisma.empty,
): Promise<TrackedQm[]> {
  const rows = await rowsOf<QmRow>(
    db,
    Prisma.sql`SELECT ${QM_SELECTION} FROM ${QMS_AND_PLACES} WHERE ${test} ORDER BY ${orderOf(sort)} ${range}`,
  );
  return rows.map(qmOf);
}

export function qmsWithIds(db: Tx, ids: readonly string[]): Promise<TrackedQm[]> {
  return selectQms(db, Prisma.sql`"id" = ANY(${ids})`, []);
}

/** `total` is how many QMs pass the filter, where the caller knows. */
export async function allQms(
  db: Tx,
  { filter, sort: asked, limit, offset = 0 }: QmQuery & Partial<Paging>,
  total = Infinity,
): Promise<TrackedQm[]> {
  const where = await whereOf(db, filter);
  const sort = asked.filter(({ key }) => key !== "status" || filter.status === "all");
  const select = (test: Prisma.Sql, range?: Prisma.Sql): Promise<TrackedQm[]> =>
    selectQms(db, test, sort, range);
  if (limit === undefined) return select(where, Prisma.sql`OFFSET ${offset}`);
  if (total <= FEW) {
    const passing = Prisma.sql`"id" = ANY(ARRAY(SELECT "id" FROM "Qm" WHERE ${where}))`;
    return select(passing, Prisma.sql`LIMIT ${limit} OFFSET ${offset}`);
  }
  // Finding a page's ids first spares reading the QMs before it.
  return select(Prisma.sql`"id" = ANY(${await sortedIds(db, filter, where, sort, { limit, offset })})`);
}

export function pageOfQms(db: Db, query: QmQuery & Paging): Promise<{ total: number; qms: TrackedQm[] }> {
  return inSnapshot(db, async (tx) => {
    const total = await totalOf(tx, query.filter);
    return { total, qms: total > query.offset ? await allQms(tx, query, total) : [] };
  });
}

export async function findQm(db: Db, id: string): Promise<QmDetail | null> {
  if (id.includes("\0")) return null;
  return inSnapshot(db, async (tx) => {
    const [found] = await qmsWithHistory(tx, { id });
    if (!found) return null;
    const { source, ...row } = found;
    const cave = await tx.cave.findUnique({ where: { id: row.cave } });
    const survey = await tx.survey.findUnique({
      where: { name: row.survey },
      select: { title: true, team: true },
    });
    return {
      ...row,
      caveName: cave?.name ?? row.cave,
      caveTranslations: cave ? caveOfRow(cave).translations : undefined,
      surveyTitle: survey?.title ?? "",
      team: survey?.team ?? [],
      excerpt: source.lead.excerpt,
    };
  });
}

/** The QMs that a survey has now, by name. */
export async function qmsOfSurvey(db: Tx, survey: string): Promise<TrackedQm[]> {
  const ofSurvey = Prisma.sql`"survey" = ${survey} AND "status" <> 'removed'`;
  return selectQms(db, ofSurvey, [{ key: "name", descending: false }]);
}

export function countOpenQms(db: Tx): Promise<number> {
  return totalOf(db, parseFilter({}));
}

/** A lead as it stands, without its history. */
export async function qmWithId(db: Tx, id: string): Promise<TrackedQm | null> {
  return id.includes("\0") ? null : ((await qmsWithIds(db, [id]))[0] ?? null);
}
