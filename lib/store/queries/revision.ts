import type { Tx } from "../database/client";
import { digestOf } from "../database/digest";
import { ingestStatus } from "./ingest-status";

/** Changes whenever a page may have. Events are never deleted, and may commit out of order, so they are counted. */
export async function currentRevision(db: Tx): Promise<string> {
  const [{ state, finishedAt }, events, decisions, pictures, geometry] = await Promise.all([
    ingestStatus(db),
    db.event.count(),
    db.remarkDecision.count(),
    db.photo.count(),
    db.geometry.findFirst({ select: { version: true, problemsDigest: true, awaited: true, placings: true } }),
  ]);
  return [state, finishedAt, events + decisions + pictures, digestOf(geometry)].join(" ");
}
