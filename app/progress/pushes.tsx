import type { ReactNode } from "react";
import { counted } from "@/lib/base/text/counted";
import { metres } from "@/lib/model/geometry/wording";
import { qmLabel } from "@/lib/model/qm/wording";
import type { Progress, Push } from "@/lib/store/queries/progress";
import { GradeBadge } from "../_qm/grade-badge";
import { QmLink } from "../_qm/qm-link";
import { GainText } from "./gain-text";

export function GainSummary({ totals, gains }: Progress): ReactNode {
  const unknown = totals.pushed - gains.leads;
  return (
    <p>
      {gains.leads > 0 && (
        <>
          {counted(gains.leads, "lead")} gave <strong>{metres(gains.length)}</strong> in{" "}
          {counted(gains.surveys, "pushing survey")}, and <strong>{metres(gains.beyond)}</strong> more beyond.
          No passage is counted twice in these totals.{" "}
        </>
      )}
      {unknown > 0 && `What ${counted(unknown, "pushed lead")} gave is not known.`}
    </p>
  );
}

export function PushList({ pushes }: { pushes: Push[] }): ReactNode {
  return (
    <ol className="rows panel">
      {pushes.map(({ qm, year, sharedWith, ...gain }) => (
        <li key={qm.id} className="lead-line">
          <GradeBadge grade={qm.grade} mainGrade={qm.mainGrade} />
          <div>
            <QmLink qm={qm} />
            <p>
              <GainText gain={gain} />
            </p>
            <p className="quiet">
              {qm.cave} · {qmLabel(qm)}
              {year && ` · pushed in ${year}`}
              {sharedWith > 0 && ` · shares that survey with ${counted(sharedWith, "other lead")}`}
            </p>
          </div>
        </li>
      ))}
    </ol>
  );
}
