import type { Filter } from "@/lib/model/filters/filter";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { isAside } from "@/lib/model/qm/wording";
import type { Cave } from "@/lib/model/survey/survey";
import { siteDatabase } from "@/lib/store/database/site";
import { requireCave } from "@/lib/store/queries/caves";
import { requestedQms } from "./requested-qms";

/** One cave's QMs for an export. With no status given this is its whole list: outstanding and completed. */
export async function requestedCave(
  request: Request,
  id: string,
): Promise<{ cave: Cave; qms: TrackedQm[]; filter: Filter }> {
  const cave = await requireCave(siteDatabase(), id);
  const whole = !new URL(request.url).searchParams.get("status");
  const { qms, filter } = await requestedQms(request, { caves: [cave.id], ...(whole && { status: "all" }) });
  return { cave, filter, qms: whole ? qms.filter((qm) => qm.status !== "removed" && !isAside(qm)) : qms };
}
