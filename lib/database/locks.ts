import type { Tx } from "./client";

/** Keys of PostgreSQL advisory locks. Processes of different releases must agree on them. */
export const LOCKS = { migration: 0x716d_0001, ingest: 0x716d_0002 } as const;

/** Waits until no other ingest runs on this database, and keeps them out until the transaction ends. */
export async function lockIngest(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.ingest})`;
}
