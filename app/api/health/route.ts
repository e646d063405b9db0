import { ingestHealth } from "@/lib/store/queries/ingest-status";
import { siteDatabase } from "@/lib/store/database/site";
import { handler } from "../respond";

export const GET = handler(async () => Response.json({ ingest: await ingestHealth(siteDatabase()) }));
