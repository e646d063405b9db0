import { parsePaging } from "@/lib/model/filters/paging";
import { siteDatabase } from "@/lib/store/database/site";
import { listUnlisted } from "@/lib/store/queries/unlisted";
import { unlistedChoice } from "../../unlisted/choice";
import { handler } from "../respond";

export const GET = handler(async (request) => {
  const query = new URL(request.url).searchParams;
  const { total, leads } = await listUnlisted(siteDatabase(), {
    ...unlistedChoice(query),
    ...parsePaging(query),
  });
  return Response.json({ total, leads });
});
