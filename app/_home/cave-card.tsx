import type { ReactNode } from "react";
import { gradeKey } from "@/lib/model/qm/grades";
import { hasOwnId } from "@/lib/model/qm/wording";
import type { CaveSummary } from "@/lib/store/queries/caves";
import { GradeBadge } from "../_qm/grade-badge";
import { caveUrl, withQuery } from "../_site/urls";

export function CaveCard({ cave, heading: Heading }: { cave: CaveSummary; heading: "h2" | "h3" }): ReactNode {
  const url = caveUrl(cave.id);
  return (
    <li className="cave">
      <div className="cave-head">
        <div>
          <Heading>
            <a href={url}>{cave.name}</a>
          </Heading>
          <p className="quiet">
            {hasOwnId(cave) && `${cave.id} · `}
            {cave.completed} completed
          </p>
        </div>
        <p className="cave-open">
          <strong>{cave.open}</strong> open
        </p>
      </div>
      <div className="grade-bar" aria-hidden>
        {cave.openByGrade.map(({ grade, count }) => (
          <span key={grade} data-grade={grade} style={{ flexGrow: count }} />
        ))}
      </div>
      <div className="cave-grades">
        {cave.open === 0 && (
          <a href={withQuery(url, { status: "completed" })}>All done: see what was found</a>
        )}
        {cave.openByGrade.map(({ grade, count }) => (
          <a key={grade} href={withQuery(url, { grade: gradeKey(grade) })}>
            <GradeBadge grade={grade} /> {count}
          </a>
        ))}
      </div>
    </li>
  );
}
