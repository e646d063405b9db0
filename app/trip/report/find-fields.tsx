import type { ReactNode } from "react";
import type { Queued } from "@/lib/model/field/queue";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { Cave } from "@/lib/model/survey/survey";
import { type Find, isOpenToTyping } from "@/lib/model/trip/report";
import { CompletingField } from "../../_events/completing-field";
import { GradeAndDescription, type Grades } from "./grade-and-description";
import { Sent } from "./sent";

interface Props {
  find: Find;
  number: number;
  sent: readonly Queued[];
  caves: readonly Cave[];
  grades: Grades;
  onType: (typed: Partial<Find>) => void;
  onRemove: () => void;
}

export function FindFields({ find, number, sent, caves, grades, onType, onRemove }: Props): ReactNode {
  const { cave, survey } = find;
  const canType = isOpenToTyping(sent);
  return (
    <fieldset className="panel" disabled={!canType}>
      <legend>
        <strong>New lead {number}</strong>
      </legend>
      {caves.length > 1 && (
        <label className="field">
          Cave
          <select value={cave} onChange={({ target }) => onType({ cave: target.value })}>
            {caves.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <CompletingField
        offers="surveys"
        within={{ cave }}
        required
        maxLength={FIELD_LIMITS.survey}
        initial={survey}
        onText={(text) => onType({ survey: text })}
      >
        Survey <small>one that is in the files</small>
      </CompletingField>
      <CompletingField
        offers="stations"
        within={{ cave, survey: survey.trim() }}
        required
        maxLength={FIELD_LIMITS.resolutionStation}
        initial={find.nearestStation}
        onText={(text) => onType({ nearestStation: text })}
      >
        Nearest station
      </CompletingField>
      <GradeAndDescription typed={find} {...{ grades, onType }} />
      <Sent sent={sent} />
      {canType && (
        <button type="button" className="button plain" onClick={onRemove}>
          Remove this lead
        </button>
      )}
    </fieldset>
  );
}
