import { requireCave } from "@/lib/database/caves";
import { siteDatabase } from "@/lib/database/site";
import type { Filter } from "@/lib/filters/filter";
import type { Cave } from "@/lib/qm/model";
import type { TrackedQm } from "@/lib/qm/tracked";
import { isAside } from "@/lib/qm/wording";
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
