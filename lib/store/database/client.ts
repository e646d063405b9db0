import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Prisma, PrismaClient } from "../generated/client";
import { HOME_SCHEMA } from "./home-schema";
import { isDeadlock } from "./outage";
import { optimiseOnlyUnderLoad } from "./query-compiler";

export type Db = PrismaClient;
/** The database, or a transaction on it. */
export type Tx = Prisma.TransactionClient;

export const CONNECT_TIMEOUT_MS = 10_000;
/** Prisma ends a transaction after 5 s unless told otherwise; an ingest may have to wait for another. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 30 * 60_000 };

const DEADLOCK_RETRIES = 3;
/** A new connection costs more than a page does, and the pool would close a spare one after 10 s. */
const IDLE_CONNECTION_MS = 60_000;

/** The reads of one snapshot may be asked for together, but node-postgres wants one at a time on a connection. */
class QueueingClient extends pg.Client {
  private latest: Promise<unknown> = Promise.resolve();

  override query(...args: unknown[]): never {
    const send = (): unknown => Reflect.apply(super.query, this, args);
    // The pool passes a callback, and has the connection to itself.
    if (typeof args.at(-1) === "function") return send() as never;
    return (this.latest = this.latest.then(send, send)) as never;
  }
}

/** Prisma names a schema in each of its queries: `public`, unless its adapter tells it another. */
class HomeSchemaAdapter extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    try {
      const { rows } = await adapter.queryRaw({ sql: `SELECT ${HOME_SCHEMA}`, args: [], argTypes: [] });
      const info = {
        ...adapter.getConnectionInfo(),
        schemaName: (rows[0]?.[0] as string | null) ?? undefined,
      };
      return Object.assign(adapter, { getConnectionInfo: () => info });
    } catch (error) {
      await adapter.dispose();
      throw error;
    }
  }
}

export function connect(url: string): Db {
  const adapter = new HomeSchemaAdapter({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: IDLE_CONNECTION_MS,
    keepAlive: true,
    Client: QueueingClient,
  });
  optimiseOnlyUnderLoad();
  return new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });
}

/** PostgreSQL ends a deadlock by undoing one of the transactions in it, whose `work` is then run again. */
export async function inTransaction<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  for (let retries = DEADLOCK_RETRIES; ; retries--) {
    try {
      return await db.$transaction(work);
    } catch (error) {
      if (retries === 0 || !isDeadlock(error)) throw error;
    }
  }
}

/** Runs `work` for its result alone: whatever it writes is undone. */
export function inUndoneTransaction<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  return inTransaction(db, async (tx) => {
    await tx.$executeRaw`SAVEPOINT undone`;
    const result = await work(tx);
    await tx.$executeRaw`ROLLBACK TO SAVEPOINT undone`;
    return result;
  });
}

/** The open snapshots, each with what `oncePerSnapshot` has read in it. */
const snapshots = new WeakMap<Tx, Map<string, Promise<unknown>>>();

/** Runs several reads on one state of the database, so that an ingest cannot commit between them. */
export function inSnapshot<T>(db: Db, work: (tx: Tx) => Promise<T>): Promise<T> {
  if (snapshots.has(db)) return work(db);
  return db.$transaction(
    (tx) => {
      snapshots.set(tx, new Map());
      return work(tx);
    },
    { isolationLevel: "RepeatableRead" },
  );
}

/** Within a snapshot an answer cannot change, so `read` runs once for each `key`. Elsewhere it runs every time. */
export function oncePerSnapshot<T>(db: Tx, key: string, read: () => Promise<T>): Promise<T> {
  const answers = snapshots.get(db);
  if (!answers) return read();
  if (!answers.has(key)) answers.set(key, read());
  return answers.get(key) as Promise<T>;
}

/**
 * Runs a query that is put together from pieces. Next loads Prisma twice, and the one client would take a piece
 * that the other copy made for a value, so it is handed the finished text.
 */
export function rowsOf<Row>(db: Tx, query: Prisma.Sql): Promise<Row[]> {
  return db.$queryRawUnsafe(query.text, ...query.values);
}
