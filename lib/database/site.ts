import { connect, type Db } from "./client";

// Next loads a module once for pages and once for route handlers; they share one pool through this.
const shared = globalThis as { qmtrackDatabase?: Db };

/** The database that `qmtrack serve` started the site on. */
export function siteDatabase(): Db {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set: start the site with `qmtrack serve`");
  return (shared.qmtrackDatabase ??= connect(url));
}
