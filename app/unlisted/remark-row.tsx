import type { ReactNode } from "react";
import { lastLevels } from "@/lib/model/qm/wording";
import { stationWithin } from "@/lib/model/survey/names";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { GradeBadge } from "../_qm/grade-badge";
import { SourceLines } from "../_qm/source-lines";
import { LocalTime } from "../_site/local-time";

interface Props {
  lead: PossibleLead;
  isCurrent: boolean;
  onChoose: () => void;
  buttons: ReactNode;
  /** Its map, where that opens in the row. */
  children: ReactNode;
}

export function rowId(id: string): string {
  return `remark-${id}`;
}

export function RemarkRow({ lead, isCurrent, onChoose, buttons, children }: Props): ReactNode {
  const { cave, survey, station, file, line, grade, sentence, excerpt, laterSurvey, dismissed } = lead;
  const where = [
    cave,
    lastLevels(survey, 1),
    station ? `station ${stationWithin(survey, station)}` : "no station",
  ];
  return (
    <li
      id={rowId(lead.id)}
      className="remark"
      tabIndex={-1}
      aria-current={isCurrent || undefined}
      onFocus={onChoose}
    >
      <div className="lead-line">
        {grade && <GradeBadge grade={grade} />}
        <p className="remark-words">{sentence}</p>
      </div>
      <p className="quiet">{where.filter(Boolean).join(" · ")}</p>
      {laterSurvey && (
        <p>
          <span className="tag" data-kind="warning">
            perhaps pushed
          </span>{" "}
          Survey {lastLevels(laterSurvey, 1)} already leaves from this station.
        </p>
      )}
      {dismissed && (
        <p>
          Dismissed by {dismissed.by}, <LocalTime at={dismissed.at} />
        </p>
      )}
      <details>
        <summary>
          <code>
            {file}:{line}
          </code>
        </summary>
        <SourceLines excerpt={excerpt} marked={line} />
      </details>
      <div className="button-row">{buttons}</div>
      {children}
    </li>
  );
}
