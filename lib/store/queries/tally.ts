import { type Filter, needsGeometry } from "../../model/filters/filter";
import { rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import { keyTests, whereOf } from "./qm-query";

type Counted = "cave" | "statusKey" | "gradeKey" | "grade" | "ownGrade" | "year" | "kindBits" | "survey";
type Count<By extends Counted> = Pick<Prisma.QmModel, By> & { count: number };

const KEYS = Prisma.raw('"cave", "statusKey", "gradeKey", "grade", "ownGrade", "year", "kindBits"');

/** Which rows of "Tally" add up to this count. Null where none do, as for the kinds within a cave. */
function levelFor(filter: Filter, columns: readonly Counted[]): Prisma.Sql | null {
  if (filter.words.length > 0 || filter.survey || needsGeometry(filter) || columns.includes("survey"))
    return null;
  const perCave = filter.caves.length > 0 || columns.includes("cave");
  const perKind = filter.kinds.length > 0 || columns.includes("kindBits");
  if (perCave && perKind) return null;
  const perGrade =
    !(perCave || perKind) ||
    filter.grades.length > 0 ||
    filter.year !== null ||
    columns.some((column) => !["cave", "statusKey", "kindBits"].includes(column));
  const is = (known: boolean): string => (known ? "IS NOT NULL" : "IS NULL");
  return Prisma.raw(`"cave" ${is(perCave)} AND "grade" ${is(perGrade)} AND "kindBits" ${is(perKind)}`);
}

/** How many QMs pass a filter, for each value of the columns `by`. Where it can, it adds up "Tally" and reads no QM. */
export async function countQms<By extends Counted = never>(
  db: Tx,
  filter: Filter,
  by: readonly By[] = [],
): Promise<Count<By>[]> {
  const list = by.map((column) => `"${column}"`);
  const selected = Prisma.raw(list.map((column) => `${column},`).join(""));
  const groups = Prisma.raw(list.join() || "()");
  const level = levelFor(filter, by);
  if (!level)
    return rowsOf(
      db,
      Prisma.sql`SELECT ${selected} count(*)::integer AS "count" FROM "Qm"
      WHERE ${await whereOf(db, filter)} GROUP BY ${groups}`,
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

/** Adds up the rows that have the same keys into one. The caller holds `lockIngest`; a tick meanwhile only adds rows. */
export async function mergeTallies(tx: Tx): Promise<void> {
  await tx.$executeRaw`WITH merged AS (
      DELETE FROM "Tally" WHERE "id" = ANY(ARRAY(
        SELECT unnest(array_agg("id")) FROM "Tally" GROUP BY ${KEYS} HAVING count(*) > 1)) RETURNING *)
    INSERT INTO "Tally" (${KEYS}, "count")
    SELECT ${KEYS}, sum("count") FROM merged GROUP BY ${KEYS} HAVING sum("count") <> 0`;
}
