import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels, qmLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "../_qm/grade-badge";
import { QmLink } from "../_qm/qm-link";

export function ReviewedLead({ qm }: { qm: TrackedQm }): ReactNode {
  return (
    <div className="lead-line">
      <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
      <div>
        <QmLink qm={qm} />
        <p className="quiet">
          {qm.cave} · {qmLabel(qm)} at <code>{lastLevels(qm.nearestStation, 2)}</code>
          {qm.date && ` · ${qm.date}`}
        </p>
      </div>
    </div>
  );
}
