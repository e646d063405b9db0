import type { Tx } from "../database/client";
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

/** Gives the `finishedAt` that it stored. */
export async function markIngestEnded(db: Tx, error: string | null): Promise<string> {
  const finishedAt = new Date();
  await db.repository.update({
    where: THE_REPOSITORY,
    data: { ingestState: error === null ? "idle" : "failed", ingestError: error, finishedAt },
  });
  return finishedAt.toISOString();
}

export async function markGeometryAwaited(db: Tx, awaited: boolean): Promise<void> {
  await db.geometry.updateMany({ where: { awaited: !awaited }, data: { awaited } });
}

/** From the start of a server until it has tried to process the surveys. */
export async function isGeometryAwaited(db: Tx): Promise<boolean> {
  return (await db.geometry.count({ where: { awaited: true } })) > 0;
}

const POSITIONS_GRACE_MS = 5000;

/** A script that waits for the first ingest usually wants positions too, but a slow `cavern` must not hold it up. */
export async function ingestHealth(db: Tx, now = Date.now()): Promise<IngestStatus["state"]> {
  const { state, finishedAt } = await ingestStatus(db);
  const justEnded = state === "idle" && now - Date.parse(finishedAt ?? "") < POSITIONS_GRACE_MS;
  return justEnded && (await isGeometryAwaited(db)) ? "running" : state;
}
