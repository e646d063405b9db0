import { findQm } from "@/lib/store/queries/qms";
import { siteDatabase } from "@/lib/store/database/site";
import { NotFoundError } from "@/lib/base/problems/user-error";
import { qmJson } from "@/lib/model/qm/json";
import { handler } from "../../respond";

export const GET = handler<{ params: Promise<{ id: string }> }>(async (_request, { params }) => {
  const { id } = await params;
  const qm = await findQm(siteDatabase(), id);
  if (!qm) throw new NotFoundError(`there is no QM with the id "${id}"`);
  return Response.json({ ...qmJson(qm), team: qm.team, events: qm.events });
});
