import type { ReactNode } from "react";
import { useWords } from "#words";
import { metres } from "@/lib/model/geometry/wording";
import { qmLabel } from "@/lib/model/qm/wording";
import type { Progress, Push } from "@/lib/store/queries/progress";
import { GradeBadge } from "../_qm/grade-badge";
import { QmLink } from "../_qm/qm-link";
import { rich } from "../_words/rich";
import { GainText } from "./gain-text";

export function GainSummary({ totals, gains }: Progress): ReactNode {
  const words = useWords();
  const unknown = totals.pushed - gains.leads;
  return (
    <p>
      {gains.leads > 0 && (
        <>
          {rich(words, "progress.gainTotals", {
            leads: gains.leads,
            surveys: gains.surveys,
            length: metres(gains.length, words),
            beyond: metres(gains.beyond, words),
            strong: (text) => <strong>{text}</strong>,
          })}{" "}
        </>
      )}
      {unknown > 0 && words.t("progress.gainsUnknown", { count: unknown })}
    </p>
  );
}

export function PushList({ pushes }: { pushes: Push[] }): ReactNode {
  const words = useWords();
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
              {year && ` · ${words.t("progress.pushedIn", { year })}`}
              {sharedWith > 0 && ` · ${words.t("progress.shares", { count: sharedWith })}`}
            </p>
          </div>
        </li>
      ))}
    </ol>
  );
}
