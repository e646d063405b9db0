import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Queued } from "@/lib/model/field/queue";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { Cave } from "@/lib/model/survey/survey";
import { type Find, isOpenToTyping } from "@/lib/model/trip/report";
import { CompletingField } from "../../_events/completing-field";
import { rich } from "../../_words/rich";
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
  const words = useWords();
  const { cave, survey } = find;
  const canType = isOpenToTyping(sent);
  return (
    <fieldset className="panel" disabled={!canType}>
      <legend>
        <strong>{words.t("report.newLead", { number })}</strong>
      </legend>
      {caves.length > 1 && (
        <label className="field">
          {words.t("report.cave")}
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
        {rich(words, "report.survey", { small: (text) => <small>{text}</small> })}
      </CompletingField>
      <CompletingField
        offers="stations"
        within={{ cave, survey: survey.trim() }}
        required
        maxLength={FIELD_LIMITS.resolutionStation}
        initial={find.nearestStation}
        onText={(text) => onType({ nearestStation: text })}
      >
        {words.t("report.nearestStation")}
      </CompletingField>
      <GradeAndDescription typed={find} {...{ grades, onType }} />
      <Sent sent={sent} />
      {canType && (
        <button type="button" className="button plain" onClick={onRemove}>
          {words.t("report.remove")}
        </button>
      )}
    </fieldset>
  );
}
