import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { UserError } from "../../../lib/base/problems/user-error";
import { parseEventRequest } from "../../../lib/tracking/recording/event-request";
import { parseFilter } from "../../../lib/model/filters/filter";
import { openMigrated } from "../../../lib/server/processes/open-database";
import type { Db } from "../../../lib/store/database/client";
import { migrate } from "../../../lib/store/database/migrate";
import { OLDEST_VERSION, reachOutsideDatabase } from "../../../lib/store/postgres/outside";
import { allQms } from "../../../lib/store/queries/qms";
import { totalOf } from "../../../lib/store/queries/tally";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { recordEvent } from "../../../lib/tracking/recording/record";
import { ingestOnce } from "../../../lib/tracking/ingest/ingest";
import { afterFile } from "../../support/cleanup";
import { runCli } from "../../support/cli";
import { DEMO, makeRepository, tempFolder } from "../../support/repository";
import { startServer } from "../../support/server";
import { canHost, sql, startHostedServer } from "./hosted-server";

const RELEASED = "tests/fixtures/format-1";
const OWN_SCHEMA = "CREATE SCHEMA AUTHORIZATION club;";
const TRIGRAMS_ASIDE = "CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions;";
const USABLE_TRIGRAMS = `${TRIGRAMS_ASIDE} GRANT USAGE ON SCHEMA extensions TO PUBLIC;`;
const OWNER = "ALTER DATABASE $DATABASE OWNER TO club;";

let host: Awaited<ReturnType<typeof startHostedServer>>;
beforeAll(async () => {
  if (canHost) host = await startHostedServer();
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function open(url: string, data = tempFolder()) {
  const db = await openMigrated(await reachOutsideDatabase(url), data);
  afterFile(() => db.$disconnect());
  return db;
}

const listed = (db: Db, filter: Record<string, string>) =>
  allQms(db, { filter: parseFilter(filter), sort: [] });

async function schemasWithTables(database: string) {
  const tables = "SELECT DISTINCT schemaname FROM pg_tables WHERE tableowner <> 'admin' ORDER BY 1";
  return (await sql(host.url("admin", database), tables)).map(({ schemaname }) => schemaname);
}

/** Goes through Prisma, raw SQL, the search index and both triggers. */
async function expectToWork(db: Db) {
  await ingestOnce(db, `${RELEASED}/repository`);
  const before = await totalOf(db, parseFilter({}));
  const [found] = await listed(db, { q: "wet aven" });
  await recordEvent(db, found!.id, parseEventRequest({ type: "tick", outcome: "dead-end", by: "Wren" }));
  expect(await listed(db, {})).toHaveLength(before - 1);
  expect(await totalOf(db, parseFilter({}))).toBe(before - 1);
  await expect(db.event.deleteMany()).rejects.toThrow(/append-only/);
}

describe.skipIf(!canHost)("schemas", () => {
  test("the server is the oldest that the manual promises", async () => {
    const [{ server_version }] = await sql(host.url("admin", "postgres"), "SHOW server_version");
    expect(parseInt(server_version)).toBe(OLDEST_VERSION);
    expect(readFileSync("docs/running.md", "utf8")).toContain(`PostgreSQL ${OLDEST_VERSION} or later`);
    expect(readFileSync(".ci/run", "utf8")).toContain(`postgresql-${OLDEST_VERSION}`);
  });

  test.each([
    ["a schema of the user's own name", OWNER + OWN_SCHEMA, "club"],
    ["pg_trgm off the search path", OWNER + USABLE_TRIGRAMS, "public"],
    [
      "a search path with an awkward name",
      `${USABLE_TRIGRAMS} CREATE SCHEMA "Höhlen-Club 1.a" AUTHORIZATION club;
       ALTER ROLE club IN DATABASE $DATABASE SET search_path = "Höhlen-Club 1.a"`,
      "Höhlen-Club 1.a",
    ],
  ])("%s works through a pooler", async (_, setUp, schema) => {
    const database = await host.database(setUp);
    await expect(sql(`${host.pooled(database)}?options=-cjit%3Doff`, "SELECT")).rejects.toThrow(
      /startup parameter/,
    );
    await expectToWork(await open(host.pooled(database)));
    expect(await schemasWithTables(database)).toEqual([schema]);
  });

  test("two users of one database keep apart, and a backup goes from one to the other", async () => {
    const database = await host.database(
      `${USABLE_TRIGRAMS} ${OWN_SCHEMA} CREATE SCHEMA AUTHORIZATION neighbour`,
    );
    const club = await open(host.url("club", database));
    await expectToWork(club);
    await sql(host.url("club", database), "GRANT SELECT ON ALL TABLES IN SCHEMA club TO neighbour");
    const neighbour = await open(host.url("neighbour", database));
    expect(await neighbour.qm.count()).toBe(0);
    await ingestOnce(neighbour, `${RELEASED}/repository`);
    await restoreBackup(neighbour, await makeBackup(club));
    expect(await listed(neighbour, { q: "wet aven", status: "all" })).toMatchObject([
      { status: "completed" },
    ]);
  });

  test.each([
    ["the user's own schema", "club"],
    ["public, before the user was given a schema", "public"],
  ])("the first release's tables in %s open whole", async (_, schema) => {
    const [database, data] = [await host.database(OWNER + OWN_SCHEMA), tempFolder()];
    const dump = readFileSync(`${RELEASED}/database.sql`, "utf8").replace(/\bpublic\b/g, schema);
    await sql(host.url("club", database), dump);
    const [{ events }] = await sql(host.url("club", database), 'SELECT count(*)::int AS events FROM "Event"');
    vi.spyOn(console, "error").mockReturnValue();
    const db = await open(host.pooled(database), data);
    expect(await db.event.count()).toBe(events);
    const [saved = ""] = readdirSync(join(data, "backups")).filter((name) => name.endsWith(".json"));
    expect(readFileSync(join(data, "backups", saved), "utf8")).toContain("rope left in");
    await expectToWork(db);
    expect(await schemasWithTables(database)).toEqual([schema]);
  });

  test("the empty tables that the first release left in the user's schema, when it failed, are used", async () => {
    const database = await host.database(OWNER + OWN_SCHEMA);
    const migrations = makeRepository({
      "001.do.first.sql": readFileSync("prisma/migrations/001.do.first.sql"),
    });
    await migrate(host.url("club", database), migrations);
    vi.spyOn(console, "error").mockReturnValue();
    await expectToWork(await open(host.url("club", database)));
    expect(await schemasWithTables(database)).toEqual(["club"]);
  });

  test("tables that have dropped off the search path are pointed out", async () => {
    const url = host.url("club", await host.database(OWNER + OWN_SCHEMA));
    await open(url);
    const said = vi.spyOn(console, "error").mockReturnValue();
    await open(`${url}?options=-csearch_path%3Dpublic`);
    expect(said).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/afresh in the schema public.*tables in club/),
    );
  });

  test.each([
    [OWNER + TRIGRAMS_ASIDE, "GRANT USAGE ON SCHEMA extensions TO club"],
    [`${USABLE_TRIGRAMS} DROP SCHEMA public`, "CREATE SCHEMA AUTHORIZATION club"],
  ])("a refusal names the command that cures it (%#)", async (setUp, cure) => {
    const database = await host.database(setUp);
    const refusal = await open(host.url("club", database)).catch((error) => error);
    expect(refusal).toBeInstanceOf(UserError);
    expect(refusal.message).toContain(`run: ${cure}`);
    await sql(host.url("admin", database), cure);
    expect(await (await open(host.url("club", database))).repository.count()).toBe(1);
  });
});

describe.skipIf(!canHost)("encryption", () => {
  async function isEncrypted(url: string) {
    const own = "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
    return (await sql(await reachOutsideDatabase(url), own))[0].ssl;
  }
  const at = (name: string, query: string) =>
    `${host.url("club", "postgres", `${name}:${host.port}`)}?${query}`
      .replace("OWN", host.certificate)
      .replace("OTHER", host.otherCertificate);

  test.each([
    ["127.0.0.1", "sslmode=require", true],
    ["127.0.0.1", "sslmode=prefer", true],
    ["127.0.0.1", "sslmode=no-verify", true],
    ["127.0.0.1", "sslmode=allow", false],
    ["127.0.0.1", "sslmode=disable", false],
    ["127.0.0.1", "sslmode=require&sslrootcert=OWN", true],
    ["127.0.0.1", "sslmode=verify-ca&sslrootcert=OWN", true],
    ["localhost", "sslmode=verify-full&sslrootcert=OWN", true],
  ])("%s with %s connects", async (name, query, encrypted) => {
    expect(await isEncrypted(at(name, query))).toBe(encrypted);
  });

  test.each([
    ["localhost", "sslmode=verify-full", /self.signed.*sslrootcert=FILE/s],
    ["localhost", "sslmode=verify-ca", /self.signed.*sslrootcert=FILE/s],
    ["localhost", "sslrootcert=system", /self.signed/],
    ["localhost", "ssl=true", /self.signed/],
    ["localhost", "sslmode=verify-ca&sslrootcert=OTHER", /sslrootcert=FILE/],
    ["localhost", "sslmode=require&sslrootcert=OTHER", /sslrootcert=FILE/],
    ["127.0.0.1", "sslmode=verify-full&sslrootcert=OWN", /host name that is in the certificate/],
    ["localhost", "sslmode=verify-full&sslrootcert=lost.crt", /lost\.crt.*Check the file/s],
    ["localhost", "sslmode=required", /unknown sslmode "required"/],
  ])("%s with %s is refused, with the cure", async (name, query, message) => {
    await expect(isEncrypted(at(name, query))).rejects.toThrow(message);
  });

  test("only the modes that may fall back do", async () => {
    expect(await isEncrypted(host.url("encrypted", "postgres"))).toBe(true);
    await expect(isEncrypted(`${host.url("encrypted", "postgres")}?sslmode=disable`)).rejects.toThrow(
      /no encryption/,
    );
    expect(await reachOutsideDatabase(`${host.pooled("postgres")}?sslmode=prefer`)).toMatch(
      /sslmode=disable$/,
    );
    await expect(isEncrypted(`${host.pooled("postgres")}?sslmode=require`)).rejects.toThrow(/Turn on ssl/);
  });

  test("libpq's variables count where the URL is silent", async () => {
    vi.stubEnv("PGSSLMODE", "require");
    expect(await isEncrypted(host.url("club", "postgres"))).toBe(true);
    vi.stubEnv("PGSSLROOTCERT", host.otherCertificate);
    await expect(isEncrypted(host.url("club", "postgres"))).rejects.toThrow(/sslrootcert=FILE/);
  });
});

test.skipIf(!canHost)("the site, its worker and the commands work with all of these at once", async () => {
  const database = await host.database(`${USABLE_TRIGRAMS} CREATE SCHEMA AUTHORIZATION encrypted`);
  const env = { DATABASE_URL: `${host.url("encrypted", database)}?sslmode=require` };
  const { url, stderr } = await startServer({ path: DEMO, env });
  const { qms } = await (await fetch(`${url}/api/qms?sort=depth`)).json();
  const [{ id, cave, position }] = qms;
  expect(position).not.toBeNull();
  const body = JSON.stringify({ type: "tick", by: "Wren", note: "on the host" });
  expect((await fetch(`${url}/api/qms/${id}/events`, { method: "POST", body })).status).toBe(201);
  for (const route of [
    "/",
    "/qms?q=pitch",
    `/cave/${cave}`,
    `/qm/${id}`,
    "/progress",
    "/activity",
    "/unlisted",
  ])
    expect((await fetch(url + route)).status, route).toBe(200);
  expect(stderr()).not.toMatch(/warning|error/i);

  const file = join(tempFolder(), "backup.json");
  expect(await runCli(["backup", file], { env })).toMatchObject({ status: 0 });
  expect(readFileSync(file, "utf8")).toContain("on the host");
});
