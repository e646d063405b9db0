import type { Tx } from "./client";
import { ingestStatus } from "./ingest-status";

/** Changes whenever a page may have. Events are never deleted, and may commit out of order, so they are counted. */
export async function currentRevision(db: Tx): Promise<string> {
  const [{ state, finishedAt }, events] = await Promise.all([ingestStatus(db), db.event.count()]);
  return [state, finishedAt, events].join(" ");
}
