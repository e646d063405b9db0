import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { migrate } from "../../../lib/store/database/migrate";
import { freshDatabase } from "../../support/database";

const SQL_TYPES = {
  String: "text",
  Int: "int4",
  BigInt: "int8",
  Boolean: "bool",
  Json: "jsonb",
  DateTime: "timestamptz",
  Float: "float8",
  Bytes: "bytea",
};

function columnsInSchema() {
  const schema = readFileSync("prisma/schema.prisma", "utf8");
  return [...schema.matchAll(/^model (\w+) \{([^}]*)\}/gm)].flatMap(([, table, body]) =>
    [...body.matchAll(/^ +(\w+) +(\w+)(\[\]|\?)?(.*)$/gm)]
      .filter(([, , type]) => type in SQL_TYPES)
      .map(([, column, type, mark, rest]) =>
        [
          table,
          column,
          (mark === "[]" ? "_" : "") + SQL_TYPES[type],
          mark === "?",
          rest.includes("@id"),
        ].join(" "),
      ),
  );
}

test("the migrations make exactly the columns and keys of the Prisma schema", async () => {
  const { db } = await freshDatabase();
  const rows = await db.$queryRaw`
    SELECT concat_ws(' ', table_name, column_name, udt_name, (is_nullable = 'YES')::text, EXISTS (
      SELECT FROM information_schema.key_column_usage k WHERE constraint_name LIKE '%_pkey'
        AND (k.table_name, k.column_name) = (c.table_name, c.column_name))::text) AS line
    FROM information_schema.columns c WHERE table_schema = 'public' AND table_name <> 'qmtrack_migration'`;
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.map(({ line }) => line).sort()).toEqual(columnsInSchema().sort());
});

test("migrating again changes nothing, and a newer database is refused", async () => {
  const { db, url } = await freshDatabase();
  await Promise.all([migrate(url, "prisma/migrations"), migrate(url, "prisma/migrations")]);
  expect(await db.repository.count()).toBe(1);
  await db.$executeRaw`INSERT INTO qmtrack_migration (version) VALUES (999)`;
  await expect(migrate(url, "prisma/migrations")).rejects.toThrow(/newer release/);
});
