import { allQms } from "@/lib/store/queries/qms";
import { siteDatabase } from "@/lib/store/database/site";
import { type Filter, filterParams, parseFilter } from "@/lib/model/filters/filter";
import { parseSort } from "@/lib/model/filters/sort";
import type { TrackedQm } from "@/lib/model/qm/tracked";

/** Every QM that the address of an export asks for, unpaged. `fixed` overrides the query string. */
export async function requestedQms(
  request: Request,
  fixed: Partial<Filter> = {},
): Promise<{ qms: TrackedQm[]; filter: Filter }> {
  const query = new URL(request.url).searchParams;
  const filter = { ...parseFilter(filterParams(query)), ...fixed };
  const qms = await allQms(siteDatabase(), { filter, sort: parseSort(query.get("sort")) });
  return { qms, filter };
}
