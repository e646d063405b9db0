import { isGeometryAwaited } from "@/lib/store/queries/ingest-status";
import { currentRevision } from "@/lib/store/queries/revision";
import { siteDatabase } from "@/lib/store/database/site";
import { handler } from "../respond";

export const GET = handler(async () => {
  const db = siteDatabase();
  return Response.json({ revision: await currentRevision(db), placing: await isGeometryAwaited(db) });
});
