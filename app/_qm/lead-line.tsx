import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { qmLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "./grade-badge";
import { QmLink } from "./qm-link";
import { StatusTag } from "./status-tag";

/** A QM in brief, among QMs of other surveys. */
export function LeadLine({ qm }: { qm: TrackedQm }): ReactNode {
  return (
    <div className="lead-line">
      <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
      <div>
        <QmLink qm={qm} />
        <p className="quiet">
          {qmLabel(qm)} <StatusTag qm={qm} />
        </p>
      </div>
    </div>
  );
}
