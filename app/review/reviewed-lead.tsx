import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { LeadWith } from "../_qm/lead-line";

export function ReviewedLead({ qm }: { qm: TrackedQm }): ReactNode {
  return (
    <LeadWith qm={qm}>
      <p className="quiet">
        {qm.cave} · {qmLabel(qm)} at <code>{lastLevels(qm.nearestStation, 2)}</code>
        {qm.date && ` · ${qm.date}`}
      </p>
    </LeadWith>
  );
}
