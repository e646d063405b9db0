import { obstacleTo } from "../../formats/registry";
import type { Doubt } from "../../model/history/doubts";
import type { LoggedEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { standing } from "../../model/history/standing";
import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { storable } from "../database/storable";
import { upsert } from "../database/upsert";
import { historiesOf } from "./events";
import { rowOf } from "./qm-rows";

export interface SourceDigest {
  id: string;
  digest: string;
  removed: boolean;
}

/** Enough of every QM to tell which have changed. */
export function sourceDigests(tx: Tx): Promise<SourceDigest[]> {
  return tx.$queryRaw`SELECT "id", "digest", "removed" FROM "QmSource"`;
}

export async function findSource(tx: Tx, id: string): Promise<QmSource | undefined> {
  return (await loadSources(tx, [id]))[0];
}

export function loadSources(tx: Tx, ids: readonly string[]): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "id", "lead", "removed", "doubt", "doubtOf" FROM "QmSource" WHERE "id" = ANY(${ids})`;
}

/** Whoever adds an event or changes a source holds this lock, so that a tick and an ingest cannot overwrite each other. */
export async function lockSources(tx: Tx, ids: readonly string[]): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "id", "lead", "removed", "doubt", "doubtOf" FROM "QmSource"
    WHERE "id" = ANY(${ids.filter((id) => !id.includes("\0"))}) ORDER BY "id" FOR UPDATE`;
}

export function doubtfulSources(tx: Tx): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "id", "lead", "removed", "doubt", "doubtOf" FROM "QmSource"
    WHERE "doubt" IS NOT NULL AND NOT "removed" ORDER BY "id"`;
}

export function pendingSources(tx: Tx): Promise<QmSource[]> {
  return tx.$queryRaw`SELECT "id", "lead", "removed", "doubt", "doubtOf" FROM "QmSource" JOIN "Qm" USING ("id")
    WHERE "pending" IS NOT NULL ORDER BY "file", "line", "nameKey"`;
}

/** Those that are not removed. */
export async function idsInSurvey(tx: Tx, survey: string): Promise<string[]> {
  const rows = await tx.qm.findMany({ where: { survey, status: { not: "removed" } }, select: { id: true } });
  return rows.map(({ id }) => id);
}

export interface QmRecord {
  source: QmSource;
  history: readonly LoggedEvent[];
}

/** Stores how QMs stand, after their history has grown. */
export function saveStandings(tx: Tx, records: readonly QmRecord[]): Promise<void> {
  const rows = records.map(({ source, history }) => rowOf(standing(source, history, obstacleTo)));
  return upsert(tx, "Qm", "id", rows);
}

/** Stores QMs as the files give them, and how they stand. */
export async function saveQms(tx: Tx, records: readonly QmRecord[]): Promise<void> {
  await saveStandings(tx, records);
  const rows = records.map(({ source }) => ({ ...source, digest: digestOf(source.lead) }));
  await upsert(tx, "QmSource", "id", rows);
}

/** Works out again how these QMs stand. */
export async function restand(tx: Tx, ids: readonly string[]): Promise<void> {
  const sources = await lockSources(tx, ids);
  const histories = await historiesOf(tx, ids);
  await saveStandings(
    tx,
    sources.map((source) => ({ source, history: histories.get(source.id) ?? [] })),
  );
}

/** Takes the doubt off the QMs `on`, and off those that were taken to be one of the QMs `about`. */
export async function forgetDoubts(
  tx: Tx,
  { on = [], about = [] }: { on?: readonly string[]; about?: readonly string[] },
): Promise<void> {
  const rows = await tx.$queryRaw<{ id: string }[]>`UPDATE "QmSource" SET "doubt" = NULL, "doubtOf" = NULL
    WHERE "doubt" IS NOT NULL AND ("id" = ANY(${on}) OR ("doubtOf" = ANY(${about}) AND "doubtOf" <> "id")) RETURNING "id"`;
  if (rows.length === 0) return;
  const ids = rows.map(({ id }) => id);
  await tx.problem.deleteMany({ where: { qmId: { in: ids }, code: "doubtful-match" } });
  await restand(tx, ids);
}

export async function saveDoubt(tx: Tx, id: string, doubt: Doubt): Promise<void> {
  await tx.qmSource.update({ where: { id }, data: storable(doubt), select: { id: true } });
}
