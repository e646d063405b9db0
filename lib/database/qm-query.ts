import { conditionsOf } from "../filters/conditions";
import type { Filter } from "../filters/filter";
import type { SortKey, SortTerm } from "../filters/sort";
import type { Prisma } from "./generated/client";

/** Prisma passes `contains` to LIKE as it is. */
export function literally(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}

export function whereOf(filter: Filter): Prisma.QmWhereInput {
  return {
    AND: conditionsOf(filter).map((condition) => ({
      [condition.key]:
        "oneOf" in condition ? { in: condition.oneOf } : { contains: literally(condition.contains) },
    })),
  };
}

type Column = Prisma.QmScalarFieldEnum;

const SORT_COLUMNS: Record<SortKey, Column[]> = {
  grade: ["gradeRank", "grade"],
  date: ["date"],
  cave: ["cave"],
  survey: ["shortSurvey", "survey"],
  name: ["nameKey"],
  nearestStation: ["stationKey"],
  status: ["status"],
  description: ["descriptionKey"],
};
const USUAL_ORDER: Column[] = ["gradeRank", "grade", "date", "shortSurvey", "file", "line", "id"];
/** QMs that lack one of these come last in either direction. */
const MAY_BE_NULL: Column[] = ["date"];

export function orderOf(sort: readonly SortTerm[]): Prisma.QmOrderByWithRelationInput[] {
  const directions = new Map<Column, Prisma.SortOrder>();
  const add = (columns: Column[], direction: Prisma.SortOrder): void => {
    for (const column of columns) if (!directions.has(column)) directions.set(column, direction);
  };
  for (const { key, descending } of sort) add(SORT_COLUMNS[key], descending ? "desc" : "asc");
  add(USUAL_ORDER, "asc");
  return [...directions].map(([column, direction]) => ({
    [column]: MAY_BE_NULL.includes(column) ? { sort: direction, nulls: "last" } : direction,
  }));
}
