import type { Tx } from "./client";
import { THE_REPOSITORY } from "./repository";

export interface IngestStatus {
  state: "running" | "idle" | "failed";
  /** When the last ingest ended, well or not; null before the first has. */
  finishedAt: string | null;
  error: string | null;
}

export async function ingestStatus(db: Tx): Promise<IngestStatus> {
  const row = await db.repository.findUniqueOrThrow({
    where: THE_REPOSITORY,
    select: { ingestState: true, ingestError: true, finishedAt: true },
  });
  return {
    state: row.ingestState as IngestStatus["state"],
    finishedAt: row.finishedAt?.toISOString() ?? null,
    error: row.ingestError,
  };
}

export async function markIngestRunning(db: Tx): Promise<void> {
  await db.repository.update({ where: THE_REPOSITORY, data: { ingestState: "running" } });
}

export async function markIngestEnded(db: Tx, error: string | null): Promise<void> {
  await db.repository.update({
    where: THE_REPOSITORY,
    data: { ingestState: error === null ? "idle" : "failed", ingestError: error, finishedAt: new Date() },
  });
}
