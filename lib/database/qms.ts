import type { Filter } from "../filters/filter";
import type { Paging } from "../filters/paging";
import type { SortTerm } from "../filters/sort";
import { publicEvent } from "../history/new-event";
import type { QmDetail, TrackedQm } from "../qm/tracked";
import { type Db, inSnapshot, type Tx } from "./client";
import { historiesOf } from "./events";
import { orderOf, whereOf } from "./qm-query";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { findSource } from "./sources";

export interface QmQuery {
  filter: Filter;
  sort: readonly SortTerm[];
}

export async function allQms(db: Tx, query: QmQuery & Partial<Paging>): Promise<TrackedQm[]> {
  const rows = await db.qm.findMany({
    select: QM_COLUMNS,
    where: await whereOf(db, query.filter),
    orderBy: orderOf(query.sort),
    take: query.limit,
    skip: query.offset,
  });
  return rows.map(qmOf);
}

export function pageOfQms(db: Db, query: QmQuery & Paging): Promise<{ total: number; qms: TrackedQm[] }> {
  return inSnapshot(db, async (tx) => ({
    total: await tx.qm.count({ where: await whereOf(tx, query.filter) }),
    qms: await allQms(tx, query),
  }));
}

export async function findQm(db: Db, id: string): Promise<QmDetail | null> {
  if (id.includes("\0")) return null;
  return inSnapshot(db, async (tx) => {
    const row = await tx.qm.findUnique({ where: { id }, select: QM_COLUMNS });
    const source = row && (await findSource(tx, id));
    if (!row || !source) return null;
    const cave = await tx.cave.findUnique({ where: { id: row.cave } });
    const survey = await tx.survey.findUnique({
      where: { name: row.survey },
      select: { title: true, team: true },
    });
    return {
      ...qmOf(row),
      caveName: cave?.name ?? row.cave,
      surveyTitle: survey?.title ?? "",
      team: survey?.team ?? [],
      excerpt: source.lead.excerpt,
      events: ((await historiesOf(tx, [id])).get(id) ?? []).map(publicEvent),
    };
  });
}

/** The QMs that a survey has now, by name. */
export async function qmsOfSurvey(db: Tx, survey: string): Promise<TrackedQm[]> {
  const rows = await db.qm.findMany({
    select: QM_COLUMNS,
    where: { survey, status: { not: "removed" } },
    orderBy: orderOf([{ key: "name", descending: false }]),
  });
  return rows.map(qmOf);
}

export function countOpenQms(db: Tx): Promise<number> {
  return db.qm.count({ where: { statusKey: "open" } });
}
