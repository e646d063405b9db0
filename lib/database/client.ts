import { PrismaPg } from "@prisma/adapter-pg";
import { type Prisma, PrismaClient } from "./generated/client";

export type Db = PrismaClient;
/** The database, or a transaction on it. */
export type Tx = Prisma.TransactionClient;

export const CONNECT_TIMEOUT_MS = 10_000;
/** Prisma ends a transaction after 5 s unless told otherwise; an ingest may have to wait for another. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 30 * 60_000 };

export function connect(url: string): Db {
  const adapter = new PrismaPg({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  return new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });
}

export function inTransaction<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  return db.$transaction(work);
}

/** Runs several reads on one state of the database, so that an ingest cannot commit between them. */
export function inSnapshot<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  return db.$transaction(work, { isolationLevel: "RepeatableRead" });
}
