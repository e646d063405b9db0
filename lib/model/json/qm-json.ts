import { localDay } from "../../base/local-day";
import type { Problem } from "../../base/problems/problem";
import type { Whereabouts } from "../geometry/geometry";
import type { Kind } from "../kinds/kind";
import { kindsOf } from "../kinds/kinds";
import { type Planned, stillComing } from "../qm/plans";
import type { Qm, Suggestion } from "../qm/qm";
import type { Attention, Pending, TrackedQm } from "../qm/tracked";

type PublicFields =
  | "cave"
  | "survey"
  | "name"
  | "grade"
  | "status"
  | "outcome"
  | "date"
  | "nearestStation"
  | "resolutionStation"
  | "description"
  | "area"
  | "completion"
  | "attributes"
  | "file"
  | "line";

/** The public form of a QM, in the API and in `list --format json`. */
export interface QmJson extends Pick<Qm, PublicFields>, Whereabouts {
  id?: string;
  system: string | null;
  /** Only where true. */
  aside?: true;
  kinds: Kind[];
  problems: Pick<Problem, "code" | "severity" | "message">[];
  suggestion: Omit<Suggestion, "reason"> | null;
  saidDone?: true;
  pending?: Pending | null;
  attention?: Attention | null;
  latestEvent?: string | null;
  planned?: Planned[];
}

/** Surveys are good to the centimetre at best. */
function rounded<T>(value: T): T {
  if (typeof value === "number") return (Math.round(value * 100) / 100 + 0) as T;
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, rounded(each)])) as T;
}

export function qmJson(qm: Qm & Partial<TrackedQm>): QmJson {
  const { suggestion, whereabouts } = qm;
  return {
    id: qm.id,
    cave: qm.cave,
    system: qm.system ?? null,
    survey: qm.survey,
    name: qm.name,
    grade: qm.grade,
    status: qm.status,
    aside: qm.aside || undefined,
    outcome: qm.outcome,
    date: qm.date,
    nearestStation: qm.nearestStation,
    resolutionStation: qm.resolutionStation,
    description: qm.description,
    area: qm.area,
    completion: qm.completion,
    attributes: qm.attributes,
    kinds: kindsOf(qm),
    file: qm.file,
    line: qm.line,
    problems: qm.problems.map(({ code, severity, message }) => ({ code, severity, message })),
    suggestion: suggestion
      ? { resolutionStation: suggestion.resolutionStation, survey: suggestion.survey, date: suggestion.date }
      : null,
    saidDone: qm.saidDone,
    pending: qm.pending,
    attention: qm.attention,
    latestEvent: qm.latestEvent,
    planned: qm.id === undefined ? undefined : stillComing(qm.planned ?? [], localDay()),
    position: rounded(whereabouts?.position ?? null),
    depth: rounded(whereabouts?.depth ?? null),
    route: rounded(whereabouts?.route ?? null),
    nearby: rounded(whereabouts?.nearby ?? null),
  };
}
