import type { Tx } from "./client";
import { THE_REPOSITORY } from "./repository";

export const THE_GEOMETRY = { id: 1 };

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

export async function markGeometryAwaited(db: Tx, awaited: boolean): Promise<void> {
  await db.geometry.updateMany({ where: { awaited: !awaited }, data: { awaited } });
}

/** For scripts, which wait for positions too: the first ingest runs until its geometry has been tried. */
export async function ingestHealth(db: Tx): Promise<IngestStatus["state"]> {
  const { state } = await ingestStatus(db);
  return state === "idle" && (await db.geometry.count({ where: { awaited: true } })) > 0 ? "running" : state;
}
