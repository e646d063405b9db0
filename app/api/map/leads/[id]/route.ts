import { loadGeometry } from "@/lib/store/queries/geometry";
import { findQm } from "@/lib/store/queries/qms";
import { siteDatabase } from "@/lib/store/database/site";
import { packLines } from "@/lib/model/geometry/plan-codec";
import { NotFoundError } from "@/lib/base/problems/user-error";
import type { LeadWay } from "../../../../_map/map-data";
import { handler } from "../../../respond";

export const GET = handler<{ params: Promise<{ id: string }> }>(async (_request, { params }) => {
  const { id } = await params;
  const db = siteDatabase();
  const [qm, geometry] = await Promise.all([findQm(db, id), loadGeometry(db)]);
  if (!qm) throw new NotFoundError(`there is no QM with the id "${id}"`);
  const whereabouts = qm.whereabouts ?? null;
  const way = whereabouts?.route && geometry?.wayTo(qm.nearestStation);
  return Response.json({ id, whereabouts, lines: packLines(way ? [way.points] : []) } satisfies LeadWay);
});
