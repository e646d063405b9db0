import { cache } from "react";
import { outageOf } from "@/lib/store/database/outage";
import { siteDatabase } from "@/lib/store/database/site";
import { type SiteState, siteState } from "@/lib/store/queries/revision";

/** Read once for a page. `getWords` waits for it, so what a page reads next is never older than its revision. */
export const currentState = cache(() => siteState(siteDatabase()));

/** The layout must outlive a lost database, or the page's own error message would have nowhere to appear. */
export const stateOrOutage = cache(() =>
  currentState().catch((error: unknown) => {
    const outage = outageOf(error);
    if (!outage) console.error(error);
    return outage;
  }),
);

export async function stateIfKnown(): Promise<SiteState | null> {
  const state = await stateOrOutage();
  return state instanceof Error ? null : state;
}
