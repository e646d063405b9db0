import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { useWords } from "#words";
import { LeadWith } from "../_qm/lead-line";
import { rich } from "../_words/rich";

export function ReviewedLead({ qm }: { qm: TrackedQm }): ReactNode {
  const words = useWords();
  return (
    <LeadWith qm={qm}>
      <p className="quiet">
        {qm.cave} ·{" "}
        {rich(words, "upkeep.leadAt", {
          name: qmLabel(qm),
          station: () => <code>{lastLevels(qm.nearestStation, 2)}</code>,
        })}
        {qm.date && ` · ${words.date(qm.date)}`}
      </p>
    </LeadWith>
  );
}
