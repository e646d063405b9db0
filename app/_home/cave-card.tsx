import type { ReactNode } from "react";
import { useWords } from "#words";
import { gradeKey } from "@/lib/model/qm/grades";
import { hasOwnId } from "@/lib/model/qm/wording";
import type { CaveSummary } from "@/lib/store/queries/caves";
import { GradeBadge } from "../_qm/grade-badge";
import { caveUrl, withQuery } from "../_site/urls";
import { rich } from "../_words/rich";

export function CaveCard({ cave, heading: Heading }: { cave: CaveSummary; heading: "h2" | "h3" }): ReactNode {
  const words = useWords();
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
            {words.t("home.completed", { count: cave.completed })}
          </p>
        </div>
        <p className="cave-open">
          {rich(words, "home.caveOpen", { count: cave.open, strong: (text) => <strong>{text}</strong> })}
        </p>
      </div>
      <div className="grade-bar" aria-hidden>
        {cave.openByGrade.map(({ grade, count }) => (
          <span key={grade} data-grade={grade} style={{ flexGrow: count }} />
        ))}
      </div>
      <div className="cave-grades">
        {cave.open === 0 && <a href={withQuery(url, { status: "completed" })}>{words.t("home.allDone")}</a>}
        {cave.openByGrade.map(({ grade, count }) => (
          <a key={grade} href={withQuery(url, { grade: gradeKey(grade) })}>
            <GradeBadge grade={grade} /> {words.number(count)}
          </a>
        ))}
      </div>
    </li>
  );
}
