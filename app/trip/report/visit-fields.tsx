import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Code } from "@/lib/base/words/phrase";
import type { Queued } from "@/lib/model/field/queue";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { isOpenToTyping, MOST_NOTE, type Result, type Shown, type Visit } from "@/lib/model/trip/report";
import { CompletingField } from "../../_events/completing-field";
import { GradeBadge } from "../../_qm/grade-badge";
import { rich } from "../../_words/rich";
import { GradeAndDescription, type Grades } from "./grade-and-description";
import { Sent } from "./sent";

export interface ReportLead extends Pick<TrackedQm, "cave" | "survey" | "mainGrade" | "outcome"> {
  shown: Shown;
  /** As on the sheet. Null for a lead that was dropped from the trip. */
  number: number | null;
  text: string;
  station: string;
}

const RESULTS: [Result, Code][] = [
  ["pushed", "status.pushed"],
  ["dead-end", "status.dead-end"],
  ["still-open", "trip.stillOpen"],
  ["not-visited", "report.notVisited"],
];

interface Props {
  lead: ReportLead;
  visit: Visit;
  sent: readonly Queued[];
  grades: Grades;
  onType: (typed: Partial<Visit>) => void;
}

function remarkOn({ shown, number, outcome }: ReportLead): Code | null {
  if (shown.status === "removed") return "report.removed";
  if (shown.status === "completed") return `report.ticked.${outcome ?? "completed"}`;
  return number === null ? "report.dropped" : null;
}

export function VisitFields({ lead, visit, sent, grades, onType }: Props): ReactNode {
  const words = useWords();
  const { shown, number, station } = lead;
  const remark = sent.length === 0 && remarkOn(lead);
  const canType = isOpenToTyping(sent);
  return (
    <fieldset className="panel" disabled={!canType}>
      <legend>
        <span className="lead-line">
          <GradeBadge grade={shown.grade} mainGrade={lead.mainGrade} />
          <span>
            <strong>
              {number !== null && `${number}. `}
              {lead.text}
            </strong>
            <small className="quiet">
              {station ? words.t("report.leadAt", { lead: shown.about, station }) : shown.about}
            </small>
          </span>
        </span>
      </legend>
      {remark && <p className="callout">{words.t(remark)}</p>}
      <div className="report-results">
        {RESULTS.map(([result, label]) => (
          <label key={result} className="button" data-result={result}>
            <input
              type="radio"
              name={shown.id}
              checked={visit.result === result}
              onChange={() => onType({ result })}
            />
            {words.t(label)}
          </label>
        ))}
      </div>
      {visit.result === "pushed" && (
        <CompletingField
          offers="stations"
          within={{ cave: lead.cave }}
          placeholder={words.t("report.stationExample")}
          maxLength={FIELD_LIMITS.resolutionStation}
          initial={visit.station}
          onText={(text) => onType({ station: text })}
        >
          {rich(words, "report.station", { small: (text) => <small>{text}</small> })}
        </CompletingField>
      )}
      {visit.result === "still-open" && (
        <GradeAndDescription typed={visit} was={visit.shown} {...{ grades, onType }} />
      )}
      {(canType || visit.note) && (
        <label className="field">
          <span>{rich(words, "report.note", { small: (text) => <small>{text}</small> })}</span>
          <textarea
            rows={visit.result === "not-visited" ? 1 : 2}
            maxLength={MOST_NOTE}
            value={visit.note}
            onChange={({ target }) => onType({ note: target.value })}
          />
        </label>
      )}
      <Sent sent={sent} />
    </fieldset>
  );
}
