import { siteDatabase } from "@/lib/store/database/site";
import { siteState } from "@/lib/store/queries/revision";
import { handler } from "../respond";

export const GET = handler(async () => {
  const { revision, placing } = await siteState(siteDatabase());
  return Response.json({ revision, placing });
});
