import { type Filter, needsGeometry } from "../../model/filters/filter";
import { bitsOf, type Kind, KINDS } from "../../model/kinds/kind";
import { rowsOf, type Tx } from "../database/client";
import { Prisma } from "../generated/client";
import { keyTests, testOf, whereOf } from "./qm-query";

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
    !perCave ||
    filter.grades.length > 0 ||
    filter.year !== null ||
    columns.some((column) => column !== "cave" && column !== "statusKey");
  const is = (known: boolean): string => (known ? "IS NOT NULL" : "IS NULL");
  return Prisma.raw(`"cave" ${is(perCave)} AND "grade" ${is(perGrade)} AND "kindBits" ${is(perKind)}`);
}

function grouping(columns: readonly Counted[]): Record<"selected" | "groups", Prisma.Sql> {
  const list = columns.map((column) => `"${column}"`);
  return {
    selected: Prisma.raw(list.map((column) => `${column},`).join("")),
    groups: Prisma.raw(list.join() || "()"),
  };
}

async function counting(db: Tx, filter: Filter, by: readonly Counted[]): Promise<Prisma.Sql> {
  const { selected, groups } = grouping(by);
  const level = levelFor(filter, by);
  if (!level)
    return Prisma.sql`SELECT ${selected} count(*)::integer AS "count" FROM "Qm"
      WHERE ${await whereOf(db, filter)} GROUP BY ${groups}`;
  return Prisma.sql`SELECT ${selected} sum("count")::integer AS "count" FROM "Tally"
    WHERE ${Prisma.join([level, ...(await keyTests(db, filter))], " AND ")} GROUP BY ${groups} HAVING sum("count") > 0`;
}

/** How many QMs pass a filter, for each value of the columns `by`. Where it can, it adds up "Tally" and reads no QM. */
export async function countQms<By extends Counted = never>(
  db: Tx,
  filter: Filter,
  by: readonly By[] = [],
): Promise<Count<By>[]> {
  return rowsOf(db, await counting(db, filter, by));
}

/** `countQms`, and in the same pass what each kind would give in place of the filter's own. A `count` may be 0. */
export async function countWithKinds<By extends Counted>(
  db: Tx,
  filter: Filter,
  by: readonly By[],
): Promise<(Count<By> & Record<Kind, number>)[]> {
  const { selected, groups } = grouping(by);
  const sum = (kinds: readonly Kind[], name: Kind | "count"): Prisma.Sql => {
    const test = kinds.length > 0 ? testOf({ key: "kindBits", anyBit: bitsOf(kinds) }) : Prisma.sql`true`;
    return Prisma.sql`coalesce(sum("count") FILTER (WHERE ${test}), 0)::integer AS ${Prisma.raw(`"${name}"`)}`;
  };
  const sums = [sum(filter.kinds, "count"), ...KINDS.map((kind) => sum([kind], kind))];
  const counts = await counting(db, { ...filter, kinds: [] }, [...by, "kindBits"]);
  return rowsOf(
    db,
    Prisma.sql`SELECT ${selected} ${Prisma.join(sums)} FROM (${counts}) AS "counts" GROUP BY ${groups}`,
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
