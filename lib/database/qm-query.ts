import { conditionsOf, type PlaceKeys, rangesOf } from "../filters/conditions";
import type { Filter } from "../filters/filter";
import type { SortKey, SortTerm } from "../filters/sort";
import type { Tx } from "./client";
import type { Prisma } from "./generated/client";
import { stationsNear } from "./near";

/** Prisma passes `contains` to LIKE as it is. */
export function literally(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}

/** Only a filter with `near` asks the database anything, or needs the geometry in memory. */
export async function whereOf(db: Tx, filter: Filter): Promise<Prisma.QmWhereInput> {
  const own = conditionsOf(filter).map((condition) => ({
    [condition.key]:
      "oneOf" in condition ? { in: condition.oneOf } : { contains: literally(condition.contains) },
  }));
  const ranges = rangesOf(filter).map(({ key, least, most }) => ({
    place: { [key]: { gte: least ?? undefined, lte: most ?? undefined } },
  }));
  const near = filter.near
    ? [{ nearestStation: { in: await stationsNear(db, filter.near, filter.caves) } }]
    : [];
  return { AND: [...own, ...ranges, ...near] };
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
const USUAL_ORDER: Column[] = ["gradeRank", "grade", "date", "shortSurvey", "file", "line", "id"];
const OF_PLACE: Column[] = ["depth", "distance", "gap"];
/** QMs that lack one of these come last in either direction. */
const MAY_BE_NULL: Column[] = ["date", ...OF_PLACE];

export function orderOf(sort: readonly SortTerm[]): Prisma.QmOrderByWithRelationInput[] {
  const directions = new Map<Column, Prisma.SortOrder>();
  const add = (columns: Column[], direction: Prisma.SortOrder): void => {
    for (const column of columns) if (!directions.has(column)) directions.set(column, direction);
  };
  for (const { key, descending } of sort) add(SORT_COLUMNS[key], descending ? "desc" : "asc");
  add(USUAL_ORDER, "asc");
  return [...directions].map(([column, direction]) => {
    const order = { [column]: MAY_BE_NULL.includes(column) ? { sort: direction, nulls: "last" } : direction };
    return OF_PLACE.includes(column) ? { place: order } : order;
  });
}
