import {
  type Condition,
  conditionsOf,
  type OneOf,
  type PlaceKeys,
  rangesOf,
} from "../../model/filters/conditions";
import { type Filter, needsGeometry } from "../../model/filters/filter";
import type { Paging } from "../../model/filters/paging";
import type { SortKey, SortTerm } from "../../model/filters/sort";
import { rowsOf, type Tx } from "../database/client";
import { literally } from "../database/like";
import { Prisma } from "../generated/client";
import { shortcutTo } from "./bands";
import { type CollatedTerm, NAME_COLUMNS } from "./name-order";
import { stationsNear } from "./near";
import { cavesMeant } from "./systems";

/** Names come from this program, never from a request. */
function quoted(column: string): Prisma.Sql {
  return Prisma.raw(`"${column}"`);
}

function oneOfTest({ key, oneOf, orTyped = [] }: OneOf): Prisma.Sql {
  const test = Prisma.sql`${quoted(key)} IN (${Prisma.join(oneOf)})`;
  return orTyped.length > 0 ? Prisma.sql`(${test} OR upper("grade") IN (${Prisma.join(orTyped)}))` : test;
}

function testOf(condition: Condition): Prisma.Sql {
  if ("oneOf" in condition) return oneOfTest(condition);
  const column = quoted(condition.key);
  if ("anyBit" in condition) return Prisma.sql`(${column} & ${condition.anyBit}::integer) <> 0`;
  const tests = condition.containsAny.map((text) => Prisma.sql`${column} LIKE ${`%${literally(text)}%`}`);
  return Prisma.sql`(${Prisma.join(tests, " OR ")})`;
}

/** The tests of a QM's own keys, which suit "Tally" too where it has their columns. */
export async function keyTests(db: Tx, filter: Filter): Promise<Prisma.Sql[]> {
  return conditionsOf({ ...filter, caves: await cavesMeant(db, filter.caves) }).map(testOf);
}

export const QMS_AND_PLACES = Prisma.sql`"Qm" LEFT JOIN "Place" ON "station" = "nearestStation"`;

/** A test on "Qm". Only a filter with `near` needs the geometry in memory. */
export async function whereOf(db: Tx, filter: Filter): Promise<Prisma.Sql> {
  const tests = [Prisma.sql`true`, ...(await keyTests(db, filter))];
  const limits = rangesOf(filter).flatMap(({ key, least, most }) => [
    ...(least === null ? [] : [Prisma.sql`${quoted(key)} >= ${least}`]),
    ...(most === null ? [] : [Prisma.sql`${quoted(key)} <= ${most}`]),
  ]);
  if (limits.length > 0)
    tests.push(
      Prisma.sql`"nearestStation" IN (SELECT "station" FROM "Place" WHERE ${Prisma.join(limits, " AND ")})`,
    );
  if (filter.near)
    tests.push(Prisma.sql`"nearestStation" = ANY(${await stationsNear(db, filter.near, filter.caves)})`);
  return Prisma.join(tests, " AND ");
}

type Column = Prisma.QmScalarFieldEnum | keyof PlaceKeys;

const SORT_COLUMNS: Record<SortKey, Column[]> = {
  grade: ["gradeRank", "grade"],
  date: ["date"],
  cave: ["cave"],
  survey: ["shortSurvey", "survey"],
  name: ["nameKey"],
  nearestStation: ["stationKey"],
  status: ["status"],
  description: ["descriptionKey"],
  depth: ["depth"],
  distance: ["distance"],
  gap: ["gap"],
};
const OF_PLACE: (keyof PlaceKeys)[] = ["depth", "distance", "gap"];
/** QMs that lack one of these come last in either direction. */
const MAY_BE_NULL: Column[] = ["date", ...OF_PLACE];

/** For Prisma's queries, which sort by a QM's own fields. */
export function ascendingBy(
  ...keys: Exclude<SortKey, keyof PlaceKeys>[]
): Prisma.QmOrderByWithRelationInput[] {
  return [...keys.flatMap((key) => SORT_COLUMNS[key]), "usualKey", "id"].map((column) => ({
    [column]: "asc",
  }));
}

/** The start of a name, with its numbers padded: PostgreSQL's own collations put `p100` before `p20`. */
function collated(column: string, collation: string): string {
  const padded = `regexp_replace(left("${column}", 40), '([0-9]+)', '00000\\1', 'g')`;
  return `regexp_replace(${padded}, '0*([0-9]{6})', '\\1', 'g') COLLATE ${collation}`;
}

/** The order in the words of the indexes. `known` is a column that the query has no null in. */
export function orderOf(sort: readonly CollatedTerm[], known?: Column): Prisma.Sql {
  // The usual order starts with the grade.
  const needed = sort.at(-1)?.key === "grade" && !sort.at(-1)?.descending ? sort.slice(0, -1) : sort;
  const terms = needed.flatMap(({ key, descending, collation }) =>
    SORT_COLUMNS[key].map((column, index) => {
      const name = index === 0 && NAME_COLUMNS[key];
      const value = name && collation ? collated(name, collation) : `"${column}"`;
      const nulls = MAY_BE_NULL.includes(column) && column !== known ? " NULLS LAST" : "";
      return `${value}${descending ? ` DESC${nulls}` : ""}`;
    }),
  );
  return Prisma.raw([...terms, '"usualKey"', '"id"'].join());
}

function isByStatusAlone(filter: Filter): boolean {
  return conditionsOf({ ...filter, status: "all" }).length === 0 && !needsGeometry(filter);
}

/** The ids of the QMs that pass `filter`, in order. `where` is its `whereOf`, and `db` a snapshot. */
export async function sortedIds(
  db: Tx,
  filter: Filter,
  where: Prisma.Sql,
  sort: readonly SortTerm[],
  { limit, offset }: Paging,
): Promise<string[]> {
  // Even a join that is not used keeps PostgreSQL from reading an index alone.
  const from = sort.some(({ key }) => OF_PLACE.some((column) => column === key))
    ? QMS_AND_PLACES
    : quoted("Qm");
  const select = async (
    test: Prisma.Sql,
    order: Prisma.Sql,
    skip: number,
    take: number,
  ): Promise<string[]> => {
    const rows = await rowsOf<{ id: string }>(
      db,
      Prisma.sql`SELECT "id" FROM ${from} WHERE ${test}
      ORDER BY ${order} LIMIT ${take} OFFSET ${skip}`,
    );
    return rows.map(({ id }) => id);
  };
  const measure = OF_PLACE.find((column) => column === sort[0]?.key);
  if (!measure) return select(where, orderOf(sort), offset, limit);

  const shortcut = isByStatusAlone(filter)
    ? await shortcutTo(db, offset, filter.status, { measure, descending: sort[0]!.descending })
    : undefined;
  const further = offset - (shortcut?.skipped ?? 0);
  // No index orders an outer join, so the QMs that have the measure are asked for first, and then the rest.
  const measured = Prisma.sql`${where} AND ${shortcut?.test ?? Prisma.sql`${quoted(measure)} IS NOT NULL`}`;
  const ids = await select(measured, orderOf(sort, measure), further, limit);
  if (ids.length === limit) return ids;
  const skip = ids.length > 0 || further === 0 ? 0 : further - (await countWhere(db, measured));
  const rest = Prisma.sql`${where} AND ${quoted(measure)} IS NULL`;
  return [...ids, ...(await select(rest, orderOf(sort.slice(1)), skip, limit - ids.length))];
}

async function countWhere(db: Tx, where: Prisma.Sql): Promise<number> {
  const [row] = await rowsOf<{ count: number }>(
    db,
    Prisma.sql`SELECT count(*)::integer AS "count"
    FROM ${QMS_AND_PLACES} WHERE ${where}`,
  );
  return row?.count ?? 0;
}
