import type { ReactNode } from "react";
import { countStaleMentions } from "@/lib/database/mentions";
import { siteDatabase } from "@/lib/database/site";
import { counted } from "../_site/wording";

export async function StaleCount(): Promise<ReactNode> {
  const count = await countStaleMentions(siteDatabase());
  if (count === null) return null;
  return (
    <p className="callout">
      The cave descriptions have <a href="/mentions">{counted(count, "stale mention")}</a> of completed QMs.
    </p>
  );
}
