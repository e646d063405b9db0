import { findQm } from "@/lib/store/queries/qms";
import { photosOf } from "@/lib/store/queries/photos";
import { siteDatabase } from "@/lib/store/database/site";
import { NotFoundError } from "@/lib/base/problems/user-error";
import { photoJson } from "@/lib/model/photos/photo";
import { qmJson } from "@/lib/model/json/qm-json";
import { handler } from "../../respond";

export const GET = handler<{ params: Promise<{ id: string }> }>(async (_request, { params }) => {
  const { id } = await params;
  const qm = await findQm(siteDatabase(), id);
  if (!qm) throw new NotFoundError(`there is no QM with the id "${id}"`);
  const photos = (await photosOf(siteDatabase(), id)).map(photoJson);
  return Response.json({ ...qmJson(qm), team: qm.team, events: qm.events, photos });
});
