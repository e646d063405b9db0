import type { ReactNode } from "react";
import { lastLevels } from "@/lib/model/qm/wording";
import { stationWithin } from "@/lib/model/survey/names";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { useWords } from "#words";
import { GradeBadge } from "../_qm/grade-badge";
import { SourceLines } from "../_qm/source-lines";
import { LocalTime } from "../_site/local-time";
import { rich } from "../_words/rich";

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
  const words = useWords();
  const { cave, survey, station, file, line, grade, sentence, excerpt, laterSurvey, dismissed } = lead;
  const where = [
    cave,
    lastLevels(survey, 1),
    station
      ? words.t("lead.ownStation", { station: stationWithin(survey, station) })
      : words.t("unlisted.noStation"),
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
            {words.t("unlisted.perhapsPushed")}
          </span>{" "}
          {words.t("unlisted.laterSurvey", { survey: lastLevels(laterSurvey, 1) })}
        </p>
      )}
      {dismissed && (
        <p>
          {rich(words, "unlisted.dismissedBy", {
            by: dismissed.by,
            time: () => <LocalTime at={dismissed.at} />,
          })}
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
