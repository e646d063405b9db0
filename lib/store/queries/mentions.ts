import type { Paging } from "../../model/filters/paging";
import type { TrackedQm } from "../../model/qm/tracked";
import { type Db, inSnapshot, type Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { upsert } from "../database/upsert";

export interface StoredMention {
  /** Relative to the folder of descriptions. */
  file: string;
  line: number;
  name: string;
  passage: string;
  /** The place on the public website, where there is one. */
  url: string | null;
  qmIds: string[];
}

export interface MentionWithQms extends StoredMention {
  qms: TrackedQm[];
}

export async function saveMentions(tx: Tx, mentions: readonly StoredMention[]): Promise<void> {
  const rows = new Map(mentions.map((mention) => [digestOf(mention), mention]));
  const stored = await tx.mention.findMany({ select: { id: true } });
  const gone = stored.map(({ id }) => id).filter((id) => !rows.delete(id));
  if (gone.length > 0) await tx.$executeRaw`DELETE FROM "Mention" WHERE "id" = ANY(${gone})`;
  await upsert(
    tx,
    "Mention",
    "id",
    [...rows].map(([id, mention]) => ({ id, ...mention })),
  );
}

async function withQms(tx: Tx, mentions: StoredMention[]): Promise<MentionWithQms[]> {
  const ids = [...new Set(mentions.flatMap(({ qmIds }) => qmIds))];
  const rows = await tx.qm.findMany({ select: QM_COLUMNS, where: { id: { in: ids } } });
  const qms = new Map(rows.map((row) => [row.id, qmOf(row)]));
  return mentions.map((mention) => ({ ...mention, qms: mention.qmIds.flatMap((id) => qms.get(id) ?? []) }));
}

function staleMentions(tx: Tx): Promise<StoredMention[]> {
  return tx.$queryRaw`SELECT * FROM "Mention"
    WHERE (SELECT bool_and("status" = 'completed') FROM "Qm" WHERE "Qm"."id" = ANY("qmIds"))
    ORDER BY "file", "line", "name"`;
}

/** Null where no description mentions any QM, as when none are configured. */
export async function countStaleMentions(db: Tx): Promise<number | null> {
  return (await db.mention.findFirst({ select: { id: true } })) && (await staleMentions(db)).length;
}

/** Mentions of QMs that are completed, in the files or in the app. */
export function pageOfStaleMentions(
  db: Db,
  { limit, offset }: Paging,
): Promise<{ total: number; mentions: MentionWithQms[] }> {
  return inSnapshot(db, async (tx) => {
    const stale = await staleMentions(tx);
    return { total: stale.length, mentions: await withQms(tx, stale.slice(offset, offset + limit)) };
  });
}

export function mentionsOfQm(db: Tx, id: string): Promise<StoredMention[]> {
  return db.mention.findMany({ where: { qmIds: { has: id } }, orderBy: [{ file: "asc" }, { line: "asc" }] });
}

/** Null for a file that mentions no QM. */
export function mentionsInFile(db: Db, file: string): Promise<MentionWithQms[] | null> {
  return inSnapshot(db, async (tx) => {
    const mentions = await tx.mention.findMany({
      where: { file },
      orderBy: [{ line: "asc" }, { name: "asc" }],
    });
    return mentions.length > 0 ? withQms(tx, mentions) : null;
  });
}
