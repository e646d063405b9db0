import { isGeometryAwaited } from "@/lib/database/ingest-status";
import { currentRevision } from "@/lib/database/revision";
import { siteDatabase } from "@/lib/database/site";
import { handler } from "../respond";

export const GET = handler(async () => {
  const db = siteDatabase();
  return Response.json({ revision: await currentRevision(db), placing: await isGeometryAwaited(db) });
});
