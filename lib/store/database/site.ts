import { AsyncLocalStorage } from "node:async_hooks";
import { connect, type Db, inSnapshot } from "./client";

// Next loads a module once for pages and once for route handlers; they share one pool through this.
const shared = globalThis as { qmtrackDatabase?: Db };

const snapshot = new AsyncLocalStorage<Db>();

/** While `read` runs, `siteDatabase()` is one state of the database, however many queries are made. */
export function inSiteSnapshot<T>(read: () => Promise<T>): Promise<T> {
  return inSnapshot(siteDatabase(), (tx) => snapshot.run(tx as Db, read));
}

/** The database that `qmtrack serve` started the site on. */
export function siteDatabase(): Db {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set: start the site with `qmtrack serve`");
  return snapshot.getStore() ?? (shared.qmtrackDatabase ??= connect(url));
}
