import { type Filter, needsGeometry } from "../../model/filters/filter";
import { rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import { keyTests, whereOf } from "./qm-query";

type Counted = "cave" | "statusKey" | "gradeKey" | "grade" | "ownGrade" | "year" | "survey";
type Count<By extends Counted> = Pick<Prisma.QmModel, By> & { count: number };

const KIND = Prisma.raw('"cave", "statusKey", "gradeKey", "grade", "ownGrade", "year"');

/** How many QMs pass a filter, for each value of the columns `by`. Where it can, it adds up "Tally" and reads no QM. */
export async function countQms<By extends Counted = never>(
  db: Tx,
  filter: Filter,
  by: readonly By[] = [],
): Promise<Count<By>[]> {
  const columns: readonly Counted[] = by;
  const list = columns.map((column) => `"${column}"`);
  const selected = Prisma.raw(list.map((column) => `${column},`).join(""));
  const groups = Prisma.raw(list.join() || "()");
  if (filter.words.length > 0 || filter.survey || needsGeometry(filter) || columns.includes("survey"))
    return rowsOf(
      db,
      Prisma.sql`SELECT ${selected} count(*)::integer AS "count" FROM "Qm"
      WHERE ${await whereOf(db, filter)} GROUP BY ${groups}`,
    );

  const perCave = filter.caves.length > 0 || columns.includes("cave");
  const perGrade =
    !perCave ||
    filter.grades.length > 0 ||
    filter.year !== null ||
    columns.some((column) => column !== "cave" && column !== "statusKey");
  const level = Prisma.raw(
    `"cave" IS ${perCave ? "NOT " : ""}NULL AND "grade" IS ${perGrade ? "NOT " : ""}NULL`,
  );
  return rowsOf(
    db,
    Prisma.sql`SELECT ${selected} sum("count")::integer AS "count" FROM "Tally"
    WHERE ${Prisma.join([level, ...(await keyTests(db, filter))], " AND ")} GROUP BY ${groups} HAVING sum("count") > 0`,
  );
}

export async function totalOf(db: Tx, filter: Filter): Promise<number> {
  return (await countQms(db, filter))[0]?.count ?? 0;
}

/** Adds up the rows of a kind into one. The caller holds `lockIngest`; a tick meanwhile only adds rows. */
export async function mergeTallies(tx: Tx): Promise<void> {
  await tx.$executeRaw`WITH merged AS (
      DELETE FROM "Tally" WHERE "id" = ANY(ARRAY(
        SELECT unnest(array_agg("id")) FROM "Tally" GROUP BY ${KIND} HAVING count(*) > 1)) RETURNING *)
    INSERT INTO "Tally" (${KIND}, "count")
    SELECT ${KIND}, sum("count") FROM merged GROUP BY ${KIND} HAVING sum("count") <> 0`;
}
