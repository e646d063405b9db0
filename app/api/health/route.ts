import { ingestHealth } from "@/lib/database/ingest-status";
import { siteDatabase } from "@/lib/database/site";
import { handler } from "../respond";

export const GET = handler(async () => Response.json({ ingest: await ingestHealth(siteDatabase()) }));
