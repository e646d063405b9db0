import type { ReactNode } from "react";
import type { Queued } from "@/lib/model/field/queue";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { isOpenToTyping, MOST_NOTE, type Result, type Shown, type Visit } from "@/lib/model/trip/report";
import { CompletingField } from "../../_events/completing-field";
import { GradeBadge } from "../../_qm/grade-badge";
import { GradeAndDescription, type Grades } from "./grade-and-description";
import { Sent } from "./sent";

export interface ReportLead extends Pick<TrackedQm, "cave" | "survey" | "mainGrade" | "outcome"> {
  shown: Shown;
  /** As on the sheet. Null for a lead that was dropped from the trip. */
  number: number | null;
  text: string;
  station: string;
}

const RESULTS: [Result, string][] = [
  ["pushed", "Pushed"],
  ["dead-end", "Dead end"],
  ["still-open", "Still open"],
  ["not-visited", "Not visited"],
];

interface Props {
  lead: ReportLead;
  visit: Visit;
  sent: readonly Queued[];
  grades: Grades;
  onType: (typed: Partial<Visit>) => void;
}

function remarkOn({ shown, number, outcome }: ReportLead): string | null {
  if (shown.status === "removed") return "It has left the survey files.";
  if (shown.status === "completed")
    return `It is ticked off already${outcome ? ` as ${outcome === "pushed" ? "pushed" : "a dead end"}` : ""}. Still open reopens it.`;
  return number === null ? "It was dropped from this trip." : null;
}

export function VisitFields({ lead, visit, sent, grades, onType }: Props): ReactNode {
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
              {shown.about}
              {station && ` at ${station}`}
            </small>
          </span>
        </span>
      </legend>
      {remark && <p className="callout">{remark}</p>}
      <div className="report-results">
        {RESULTS.map(([result, label]) => (
          <label key={result} className="button" data-result={result}>
            <input
              type="radio"
              name={shown.id}
              checked={visit.result === result}
              onChange={() => onType({ result })}
            />
            {label}
          </label>
        ))}
      </div>
      {visit.result === "pushed" && (
        <CompletingField
          offers="stations"
          within={{ cave: lead.cave }}
          placeholder="survey.station"
          maxLength={FIELD_LIMITS.resolutionStation}
          initial={visit.station}
          onText={(text) => onType({ station: text })}
        >
          Station of the new survey <small>optional</small>
        </CompletingField>
      )}
      {visit.result === "still-open" && (
        <GradeAndDescription typed={visit} was={visit.shown} {...{ grades, onType }} />
      )}
      {(canType || visit.note) && (
        <label className="field">
          <span>
            Note <small>optional</small>
          </span>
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
