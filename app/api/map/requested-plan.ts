import { jointPlan } from "@/lib/model/geometry/joint-plan";
import { siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import { cavesMeant } from "@/lib/store/queries/systems";
import { chosen } from "../../_site/request";

/** The plan of the cave or system that `of` names, or without it of the whole area. Null while there is no geometry. */
export async function requestedPlan(
  query: URLSearchParams,
): Promise<(ReturnType<typeof jointPlan> & { version: string }) | null> {
  const geometry = await loadGeometry(siteDatabase());
  if (!geometry) return null;
  const { version } = geometry;
  const cave = chosen(query, "of");
  if (cave) return { version, ...jointPlan(geometry, await cavesMeant(siteDatabase(), [cave])) };
  return { version, plan: () => geometry.plan(null), has: (station) => geometry.isOnPlan(station, null) };
}
