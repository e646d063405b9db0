import { localDay } from "../../base/local-day";
import { filterKeys } from "../../model/filters/conditions";
import { sortKeys } from "../../model/filters/order";
import { storedGrade } from "../../model/qm/grades";
import { type Planned, stillComing } from "../../model/qm/plans";
import type { TrackedQm } from "../../model/qm/tracked";
import { Prisma } from "../generated/client";

/** The columns that hold a QM's own fields. */
const OWN_COLUMNS = {
  id: true,
  cave: true,
  survey: true,
  surveyTitle: true,
  translations: true,
  aside: true,
  ownGrade: true,
  name: true,
  grade: true,
  status: true,
  outcome: true,
  date: true,
  nearestStation: true,
  stationKnown: true,
  resolutionStation: true,
  description: true,
  area: true,
  completion: true,
  attributes: true,
  typed: true,
  file: true,
  line: true,
  problems: true,
  suggestion: true,
  pending: true,
  attention: true,
  latestEvent: true,
  planned: true,
  saidDone: true,
} as const satisfies Record<Exclude<keyof TrackedQm, "whereabouts" | "system" | "mainGrade">, true>;

export const QM_COLUMNS = {
  ...OWN_COLUMNS,
  gradeKey: true,
  place: { select: { whereabouts: true } },
  home: { select: { system: true } },
} as const;

const FIELDS = Object.keys(OWN_COLUMNS) as (keyof TrackedQm)[];

/** `QM_COLUMNS` for a query in SQL, on `QMS_AND_PLACES`. */
export const QM_SELECTION = Prisma.raw(
  `${FIELDS.map((field) => `"${field}"`).join()}, "gradeKey", jsonb_build_object('whereabouts', "whereabouts") AS "place",
  (SELECT jsonb_build_object('system', "system") FROM "Cave" WHERE "Cave"."id" = "cave") AS "home"`,
);

export type QmRow = Record<keyof typeof OWN_COLUMNS, unknown> & {
  grade: string;
  gradeKey: string;
  place: { whereabouts: unknown } | null;
  home: { system: string | null } | null;
};

export function rowOf(qm: TrackedQm): { id: string } {
  return {
    id: qm.id,
    ...Object.fromEntries(FIELDS.map((field) => [field, qm[field]])),
    ...filterKeys(qm),
    ...sortKeys(qm),
  };
}

function comingOf(stored: unknown): Planned[] | undefined {
  const coming = stored ? stillComing(stored as Planned[], localDay()) : [];
  return coming.length > 0 ? coming : undefined;
}

/** Prisma types statuses as text and JSON columns as any JSON; `rowOf` is the only writer of either. */
export function qmOf({ place, home, gradeKey, ...row }: QmRow): TrackedQm {
  return {
    ...row,
    ...storedGrade({ grade: row.grade, gradeKey }),
    aside: row.aside ?? undefined,
    ownGrade: row.ownGrade ?? undefined,
    surveyTitle: row.surveyTitle ?? undefined,
    translations: row.translations ?? undefined,
    saidDone: row.saidDone ?? undefined,
    planned: comingOf(row.planned),
    system: home?.system ?? null,
    whereabouts: place?.whereabouts ?? null,
  } as TrackedQm;
}
