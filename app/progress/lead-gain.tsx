import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { siteDatabase } from "@/lib/store/database/site";
import { gainOf } from "@/lib/store/queries/progress";
import { GainText } from "./gain-text";
import { ProgressLink } from "./link";

/** What a pushed lead gave, for its own page. */
export async function LeadGain({ qm }: { qm: TrackedQm }): Promise<ReactNode> {
  return (
    <>
      <div>
        <GainText gain={await gainOf(siteDatabase(), qm)} />
      </div>
      <ProgressLink cave={qm.cave} />
    </>
  );
}
