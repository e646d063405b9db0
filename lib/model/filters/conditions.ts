import type { Whereabouts } from "../geometry/geometry";
import { bitsOf } from "../kinds/kind";
import { kindsOf } from "../kinds/kinds";
import { filedGrade, gradeKey, mainGradeOf } from "../qm/grades";
import type { Qm } from "../qm/qm";
import { isAside } from "../qm/wording";
import { fold } from "../../base/text/fold";
import type { Filter } from "./filter";
import { spellingsOf } from "./spellings";

/** What filters look at. The database stores these as columns, so both sides test the same values. */
export interface FilterKeys {
  cave: string;
  grade: string;
  gradeKey: string;
  /** The status, but `aside` for an open QM that only `all` finds. */
  statusKey: string;
  year: string | null;
  surveyKey: string;
  searchText: string;
  kindBits: number;
}

/** What filters and sorts look at in a QM's whereabouts, in metres. */
export type PlaceKeys = Record<"depth" | "distance" | "gap", number | null>;

export function placeKeys(whereabouts: Whereabouts | null | undefined): PlaceKeys {
  // To the centimetre, as in JSON, so that a figure copied from there into a filter finds its QM.
  const rounded = (length?: number | null): number | null =>
    typeof length === "number" ? Math.round(length * 100) / 100 : null;
  return {
    depth: rounded(whereabouts?.depth),
    distance: rounded(whereabouts?.route?.length),
    gap: rounded(whereabouts?.nearby?.gap),
  };
}

/** Both ends count. A QM that lacks the measure is outside every range. */
export interface Range {
  key: keyof PlaceKeys;
  least: number | null;
  most: number | null;
}

export function rangesOf(filter: Filter): Range[] {
  const ranges: Range[] = [
    { key: "depth", least: filter.minDepth, most: filter.maxDepth },
    { key: "distance", least: null, most: filter.maxDistance },
    { key: "gap", least: null, most: filter.maxGap },
  ];
  return ranges.filter(({ least, most }) => least !== null || most !== null);
}

function inRange(value: number | null, { least, most }: Range): boolean {
  return value !== null && value >= (least ?? value) && value <= (most ?? value);
}

export interface OneOf {
  key: Exclude<keyof FilterKeys, "kindBits">;
  oneOf: string[];
  /** Grades such as `XA`, which pass too where a QM has them as typed, in either letter case. */
  orTyped?: string[];
}

export type Condition =
  OneOf | { key: "surveyKey" | "searchText"; containsAny: string[] } | { key: "kindBits"; anyBit: number };

/** With dots at both ends, a substring test matches whole levels only. */
function surveyKey(survey: string): string {
  return `.${survey.toLowerCase()}.`;
}

/** Kinds are the one key that is slow to work out, so a caller who will not test them can give none. */
export function filterKeys(qm: Qm, kinds = kindsOf(qm)): FilterKeys {
  const searched = [
    qm.name,
    qm.survey,
    qm.nearestStation,
    qm.description,
    qm.area,
    qm.cave,
    qm.surveyTitle ?? "",
    ...(qm.translations ? Object.values(qm.translations).flatMap((each) => Object.values(each ?? {})) : []),
  ];
  return {
    cave: qm.cave,
    grade: qm.grade,
    gradeKey: gradeKey(filedGrade(qm)),
    statusKey: isAside(qm) ? "aside" : qm.status,
    year: qm.date?.slice(0, 4) ?? null,
    surveyKey: surveyKey(qm.survey),
    searchText: fold([...searched, ...Object.entries(qm.attributes).flat()].join("\n")),
    kindBits: bitsOf(kinds),
  };
}

/** A filter as tests that must all hold: run in memory by `matcher`, and turned into SQL by the database layer. */
export function conditionsOf(filter: Filter): Condition[] {
  const conditions: Condition[] = filter.words.map((word) => ({
    key: "searchText",
    containsAny: spellingsOf(word),
  }));
  if (filter.caves.length > 0) conditions.push({ key: "cave", oneOf: filter.caves });
  if (filter.grades.length > 0)
    conditions.push({ key: "gradeKey", oneOf: filter.grades, orTyped: filter.grades.filter(mainGradeOf) });
  if (filter.kinds.length > 0) conditions.push({ key: "kindBits", anyBit: bitsOf(filter.kinds) });
  if (filter.status !== "all") conditions.push({ key: "statusKey", oneOf: [filter.status] });
  if (filter.year) conditions.push({ key: "year", oneOf: [filter.year] });
  if (filter.survey) conditions.push({ key: "surveyKey", containsAny: [surveyKey(filter.survey)] });
  return conditions;
}

/** `isNear` is what `nearTest` makes of the filter's `near`. */
export function matcher(filter: Filter, isNear?: (station: string) => boolean): (qm: Qm) => boolean {
  const conditions = conditionsOf(filter);
  const ranges = rangesOf(filter);
  return (qm) => {
    if (filter.near && !(qm.stationKnown && isNear?.(qm.nearestStation))) return false;
    if (!ranges.every((range) => inRange(placeKeys(qm.whereabouts)[range.key], range))) return false;
    return meets(filterKeys(qm, filter.kinds.length > 0 ? kindsOf(qm) : []), conditions);
  };
}

export function meets(keys: FilterKeys, conditions: readonly Condition[]): boolean {
  return conditions.every((condition) => {
    if ("anyBit" in condition) return (keys.kindBits & condition.anyBit) !== 0;
    if ("containsAny" in condition)
      return condition.containsAny.some((text) => keys[condition.key].includes(text));
    return (
      condition.oneOf.some((value) => value === keys[condition.key]) ||
      condition.orTyped?.includes(keys.grade.toUpperCase())
    );
  });
}
