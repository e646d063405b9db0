import { reasonOf } from "@/lib/base/problems/user-error";
import type { Words } from "@/lib/base/words/words";
import { placeKeys } from "@/lib/model/filters/conditions";
import { type Filter, filterParams, parseFilter } from "@/lib/model/filters/filter";
import { NearError } from "@/lib/model/filters/near";
import { parseSort } from "@/lib/model/filters/sort";
import { kindsOf } from "@/lib/model/kinds/kinds";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { attributeTexts, caveText, lastLevels } from "@/lib/model/qm/wording";
import { siteDatabase } from "@/lib/store/database/site";
import { cavesWithQms } from "@/lib/store/queries/caves";
import { facetsOf } from "@/lib/store/queries/facets";
import { geometryVersion } from "@/lib/store/queries/geometry";
import { type PictureRef, pictureRefs } from "@/lib/store/queries/lead-pictures";
import { sortIn } from "@/lib/store/queries/name-order";
import { stationsNear } from "@/lib/store/queries/near";
import { allQms } from "@/lib/store/queries/qms";
import { systemOf } from "@/lib/store/queries/systems";
import { qmRef } from "../_events/action";
import { loadPage, type PagePlace } from "../_site/request";
import type { Choice, ListView, QmRow } from "./list-view";

export const PAGE_SIZE = 50;

function toRow(qm: TrackedQm, picture: PictureRef | null): QmRow {
  const { status, outcome, date, aside, pending, attention } = qm;
  const hasProblem = qm.problems.some(({ severity }) => severity !== "note");
  return {
    ...qmRef(qm),
    status,
    outcome,
    date,
    aside,
    // A badge has room for two letters.
    details: [...(qm.grade.length > 2 ? [qm.grade] : []), ...attributeTexts(qm)].join(" · "),
    pending,
    attention,
    ...(qm.planned && { planned: qm.planned }),
    ...(qm.saidDone && { saidDone: qm.saidDone }),
    kinds: kindsOf(qm),
    picture,
    hasPosition: !!qm.whereabouts?.position,
    hasProblem,
    ...placeKeys(qm.whereabouts),
    suggested: !!qm.suggestion,
  };
}

/** By their last level, as cavers know them, unless two share it. */
function surveyChoices(surveys: { value: string; count: number }[], words: Words): Choice[] {
  const uses = new Map<string, number>();
  for (const { value } of surveys) uses.set(lastLevels(value, 1), (uses.get(lastLevels(value, 1)) ?? 0) + 1);
  return surveys
    .filter(({ value }) => value !== "")
    .map(({ value, count }) => {
      const short = lastLevels(value, 1);
      return { value, label: `${uses.get(short) === 1 ? short : value} (${words.number(count)})` };
    })
    .sort((a, b) => words.compare(a.label, b.label));
}

/** A mistyped station is told beside its field, where it can be mended, and not on a page of its own. */
async function nearErrorOf({ near, caves }: Filter, words: Words): Promise<string | null> {
  try {
    if (near) await stationsNear(siteDatabase(), near, caves);
    return null;
  } catch (error) {
    if (error instanceof NearError) return words.say(reasonOf(error));
    throw error;
  }
}

/** Throws a `FilterError` for an address that is wrongly written. */
export async function loadList(
  path: string,
  search: URLSearchParams,
  cave: string | null,
  words: Words,
): Promise<PagePlace & { view: ListView; total: number }> {
  const db = siteDatabase();
  const params = { ...filterParams(search), ...(cave !== null && { cave: "" }) };
  const parsed = parseFilter(params);
  const filter = cave === null ? parsed : { ...parsed, caves: [cave] };
  const sort = parseSort(search.get("sort"));
  const order = await sortIn(db, sort, words);
  const nearError = await nearErrorOf(filter, words);
  const facets = await facetsOf(db, nearError ? { ...filter, near: null } : filter);
  const total = nearError ? 0 : facets.total;
  const [{ qms, ...paging }, caves, version, system] = await Promise.all([
    loadPage(search, PAGE_SIZE, async (range) => ({
      total,
      qms: total > range.offset ? await allQms(db, { filter, sort: order, ...range }, total) : [],
    })),
    cave === null ? cavesWithQms(db, words.compare) : null,
    geometryVersion(db),
    cave === null ? null : systemOf(db, cave),
  ]);
  const pictures = await pictureRefs(db, qms, version);
  const query = {
    ...Object.fromEntries(Object.entries(params).map(([name, value]) => [name, value ?? ""])),
    grade: filter.grades.join(","),
    kind: filter.kinds.join(","),
    status: params.status ? filter.status : "",
    sort: search.get("sort") ?? "",
  };
  const view: ListView = {
    path,
    query,
    sort,
    rows: qms.map((qm) => toRow(qm, pictures.get(qm.id) ?? null)),
    grades: facets.grades,
    kinds: facets.kinds,
    years: facets.years.map(({ value, count }) => ({ value, label: `${value} (${words.number(count)})` })),
    surveys: surveyChoices(facets.surveys, words),
    caves: caves?.map((each) => ({ value: each.id, label: caveText(each, words) })) ?? null,
    cave: filter.caves.length === 1 ? (filter.caves[0] ?? null) : null,
    isSystem: system !== null && system === cave,
    hasGeometry: version !== null,
    nearError,
  };
  return { view, ...paging };
}
