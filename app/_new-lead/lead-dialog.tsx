import { useState, type ReactNode, type SubmitEvent } from "react";
import { useWords } from "#words";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { CompletingField } from "../_events/completing-field";
import { GradeField } from "../_events/grade-field";
import { rememberName } from "@/lib/base/remembered-name";
import { NameField, Sheet, typedIn } from "../_events/sheet";
import type { Sender } from "../_events/use-post";

/** What is known of a new lead before anyone types. */
export interface Draft {
  cave: string;
  survey?: string;
  station?: string;
  grade?: string;
  description?: string;
}

interface Props {
  draft: Draft;
  /** The grades to offer, with their meanings. */
  grades: Record<string, string>;
  sender: Sender;
  onClose: () => void;
}

/** Where to start: a form that lacks nothing needs only its button. */
function firstToFill({ survey, station, grade = "", description }: Draft, grades: Props["grades"]): string {
  if (!survey) return "[name=survey]";
  if (!station || !description) return "[name=nearestStation]";
  return Object.hasOwn(grades, grade) ? "[type=submit]" : "[name=grade]";
}

export function LeadDialog({ draft, grades, sender, onClose }: Props): ReactNode {
  const words = useWords();
  const { cave, station, grade = "", description } = draft;
  const [survey, setSurvey] = useState(draft.survey ?? "");
  const { send, sending, error } = sender;

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = typedIn(event.currentTarget);
    if (typed.by) rememberName(typed.by);
    void send({ cave, ...typed });
  }

  return (
    <Sheet
      title={words.t("newLead.add")}
      startAt={firstToFill(draft, grades)}
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          {words.t("newLead.submit")}
        </button>
      }
      error={error}
      {...{ sending, onSubmit, onClose }}
    >
      <NameField />
      <CompletingField
        name="survey"
        offers="surveys"
        within={{ cave }}
        initial={draft.survey}
        onText={setSurvey}
        required
        maxLength={FIELD_LIMITS.survey}
      >
        {words.t("form.survey")}
      </CompletingField>
      <CompletingField
        name="nearestStation"
        offers="stations"
        within={{ cave, survey: survey.trim() }}
        initial={station}
        required
        maxLength={FIELD_LIMITS.resolutionStation}
      >
        {words.t("form.nearestStation")}
      </CompletingField>
      <GradeField
        grades={grades}
        blank={words.t("newLead.choose")}
        required
        defaultValue={Object.hasOwn(grades, grade) ? grade : ""}
      />
      <label className="field">
        {words.t("form.description")}
        <textarea
          name="description"
          rows={3}
          required
          defaultValue={description}
          maxLength={FIELD_LIMITS.description}
        />
      </label>
    </Sheet>
  );
}
