import { currentRevision } from "@/lib/database/revision";
import { siteDatabase } from "@/lib/database/site";
import { handler } from "../respond";

export const GET = handler(async () => Response.json({ revision: await currentRevision(siteDatabase()) }));
