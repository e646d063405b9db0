import path from "node:path";
import pg from "pg";
import Postgrator from "postgrator";
import { UserError } from "../../base/problems/user-error";
import { CONNECT_TIMEOUT_MS, type Tx } from "./client";
import { HOME_SCHEMA } from "./home-schema";
import { LOCKS } from "./locks";

/** Postgrator takes a glob, in which a folder's own brackets and stars must be escaped. */
function migrationPattern(folder: string): string {
  const portable = folder.split(path.sep).join("/");
  return `${portable.replace(/[*?()[\]{}]/g, "\\$&")}/*.sql`;
}

export function newerReleaseError(stored: number, known: number): UserError {
  return new UserError(
    `the database was written by a newer release of qmtrack (schema ${stored}; this release knows ${known}): upgrade qmtrack`,
  );
}

export async function schemaVersion(db: Tx): Promise<number> {
  const rows = await db.$queryRaw<
    { version: number }[]
  >`SELECT max(version)::int AS version FROM qmtrack_migration`;
  return rows[0]?.version ?? 0;
}

/** Where things are in a database. The names of schemas are quoted for SQL. */
interface Layout {
  user: string;
  /** Null if no schema of the search path exists for this user. */
  home: string | null;
  hasTables: boolean;
  /** The schema of pg_trgm, if the database has that. */
  trigrams: string | null;
  /** The schemas in which this user has made our tables. */
  earlierHomes: string[];
}

async function layoutOf(client: pg.Client): Promise<Layout> {
  const { rows } = await client.query<Layout>(`SELECT
    quote_ident(current_user) AS "user",
    quote_ident(${HOME_SCHEMA}) AS "home",
    to_regclass('qmtrack_migration') IS NOT NULL AS "hasTables",
    (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_trgm') AS "trigrams",
    ARRAY(SELECT quote_ident(schemaname) FROM pg_tables
      WHERE tablename = 'qmtrack_migration' AND tableowner = current_user ORDER BY 1) AS "earlierHomes"`);
  return rows[0]!;
}

/** Until the transaction ends, new tables are made beside the old ones, and pg_trgm is found wherever it is. */
async function enterHome(
  client: pg.Client,
  { user, home, hasTables, trigrams, earlierHomes }: Layout,
): Promise<void> {
  if (home === null)
    throw new UserError(
      `the user in DATABASE_URL has no schema on its search path. Have the database's administrator run: CREATE SCHEMA AUTHORIZATION ${user}`,
    );
  await client.query(`SET LOCAL search_path = ${home}, ${trigrams ?? home}`);
  if (hasTables) return;
  // Postgrator would make this itself, but takes the one in any other schema for ours.
  await client.query(`CREATE TABLE qmtrack_migration (version bigint PRIMARY KEY, name text, md5 text, run_at timestamptz);
    INSERT INTO qmtrack_migration (version) VALUES (0)`);
  if (earlierHomes.length > 0)
    console.error(
      `Starting afresh in the schema ${home}. To use qmtrack's tables in ${earlierHomes.join(" or ")} instead, put that schema first on the user's search_path.`,
    );
}

/** What the owner of an outside database has to mend. The codes are insufficient_privilege and read_only_sql_transaction. */
function explained(error: unknown, layout: Layout | undefined): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  if (error.message.includes("gin_trgm_ops") && layout?.trigrams) {
    return new UserError(
      `the user in DATABASE_URL may not use the schema that holds pg_trgm. Have the database's administrator run: GRANT USAGE ON SCHEMA ${layout.trigrams} TO ${layout.user}`,
    );
  }
  if (error.message.includes("pg_trgm")) {
    return new UserError(
      `the database needs the pg_trgm extension (${error.message}). Have its administrator install PostgreSQL's contrib modules and run: CREATE EXTENSION pg_trgm`,
    );
  }
  if (error.code !== "42501" && error.code !== "25006") return error;
  return new UserError(
    `the user in DATABASE_URL may not create or change tables (${error.message}). Make that user the owner of the database, or of a schema of its own name.`,
  );
}

/** Brings the schema up to date, in one transaction and one process at a time. `beforeUpgrade` may still read the old one. */
export async function migrate(
  url: string,
  migrationsFolder: string,
  beforeUpgrade?: () => Promise<unknown>,
): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The query that meets a lost connection fails with the same error.
  client.on("error", () => undefined);
  await client.connect();
  let layout: Layout | undefined;
  try {
    await client.query("BEGIN");
    await client.query("SELECT pg_advisory_xact_lock($1)", [LOCKS.migration]);
    layout = await layoutOf(client);
    await enterHome(client, layout);
    const postgrator = new Postgrator({
      driver: "pg",
      migrationPattern: migrationPattern(migrationsFolder),
      schemaTable: "qmtrack_migration",
      newline: "LF",
      execQuery: (sql) => client.query(sql),
    });
    const stored = await postgrator.getDatabaseVersion();
    const known = await postgrator.getMaxVersion();
    if (known < 1) throw new UserError(`${migrationsFolder} holds no migrations: install qmtrack again`);
    if (stored > known) throw newerReleaseError(stored, known);
    if (stored > 0 && stored < known) await beforeUpgrade?.();
    await postgrator.migrate();
    await client.query("COMMIT");
  } catch (error) {
    throw explained(error, layout);
  } finally {
    await client.end();
  }
}
