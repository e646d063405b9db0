import type { Tx } from "./client";

/** Keys of PostgreSQL advisory locks. Processes of different releases must agree on them. */
export const LOCKS = {
  migration: 0x716d_0001,
  ingest: 0x716d_0002,
  geometry: 0x716d_0003,
  places: 0x716d_0004,
} as const;

/** Waits until no other ingest runs on this database, and keeps them out until the transaction ends. */
export async function lockIngest(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.ingest})`;
}

/** Held while the surveys are processed, which may take minutes. Only another such run waits for it. */
export async function lockGeometry(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.geometry})`;
}

/** Held while places are written, so that none from an old geometry lands after a new one. */
export async function lockPlaces(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.places})`;
}
