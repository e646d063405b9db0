import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { type Described, qmLabel } from "@/lib/model/qm/wording";
import { GradeBadge } from "./grade-badge";
import { QmLink } from "./qm-link";
import { StatusTag } from "./status-tag";

type Shown = Described & Pick<TrackedQm, "id" | "grade" | "mainGrade">;

/** A QM's grade and linked description, with what else is said of it below. */
export function LeadWith({ qm, children }: { qm: Shown; children: ReactNode }): ReactNode {
  return (
    <div className="lead-line">
      <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
      <div>
        <QmLink qm={qm} />
        {children}
      </div>
    </div>
  );
}

/** A QM in brief, among QMs of other surveys. */
export function LeadLine({ qm }: { qm: TrackedQm }): ReactNode {
  return (
    <LeadWith qm={qm}>
      <p className="quiet">
        {qmLabel(qm)} <StatusTag qm={qm} />
      </p>
    </LeadWith>
  );
}
