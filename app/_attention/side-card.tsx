import type { ReactNode } from "react";
import { isUnwritten } from "@/lib/model/qm/qm";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { useWords } from "#words";
import type { QmRef } from "../_events/action";
import { LeadWith } from "../_qm/lead-line";
import { StatusTag } from "../_qm/status-tag";
import { rich } from "../_words/rich";

export type ShownLead = QmRef &
  Pick<TrackedQm, "status" | "outcome" | "aside" | "attention" | "file" | "line">;

/** All that tells one lead from another. */
export function LeadFacts({ qm }: { qm: ShownLead }): ReactNode {
  const words = useWords();
  return (
    <LeadWith qm={qm}>
      <p className="quiet">
        {qm.cave} ·{" "}
        {qm.nearestStation
          ? rich(words, "upkeep.leadAt", {
              name: qmLabel(qm),
              station: () => <code>{lastLevels(qm.nearestStation, 2)}</code>,
            })
          : qmLabel(qm)}{" "}
        {qm.attention !== "disagreement" && <StatusTag qm={qm} />}
      </p>
      <p className="quiet">
        <code>{isUnwritten(qm) ? qm.file : `${qm.file}:${qm.line}`}</code>
      </p>
    </LeadWith>
  );
}

/** One of the things to choose between. */
export function SideCard({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="side">
      <h3>{title}</h3>
      {children}
    </div>
  );
}
