import type { Passage, Plan, Station } from "@/lib/model/geometry/geometry";
import { jointPlan } from "@/lib/model/geometry/joint-plan";
import { siteDatabase } from "@/lib/store/database/site";
import { loadGeometry } from "@/lib/store/queries/geometry";
import { cavesMeant } from "@/lib/store/queries/systems";
import { chosen } from "../../_site/request";

interface RequestedPlan {
  version: string;
  plan: () => Plan | null;
  has: (station: string) => boolean;
  passages: () => Passage[];
  stations: () => Station[];
}

/** The plan of the cave or system that `of` names, or without it of the whole area. Null while there is no geometry. */
export async function requestedPlan(query: URLSearchParams): Promise<RequestedPlan | null> {
  const geometry = await loadGeometry(siteDatabase());
  if (!geometry) return null;
  const cave = chosen(query, "of");
  const { caves, plan, has } = cave
    ? jointPlan(geometry, await cavesMeant(siteDatabase(), [cave]))
    : {
        caves: [null],
        plan: () => geometry.plan(null),
        has: (station: string) => geometry.isOnPlan(station, null),
      };
  return {
    version: geometry.version,
    plan,
    has,
    passages: () => caves.flatMap((each) => geometry.passages(each)),
    stations: () => caves.flatMap((each) => geometry.stations(each)),
  };
}

/** An answer that depends on the geometry alone is kept for good, if it was asked for by its version. */
export function keptByVersion(body: unknown, query: URLSearchParams, { version }: RequestedPlan): Response {
  // Private, since cave locations can be sensitive.
  const caching = query.get("v") === version ? "private, max-age=31536000, immutable" : "no-store";
  return Response.json(body, { headers: { "Cache-Control": caching } });
}
