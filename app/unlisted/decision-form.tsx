import type { ReactNode, SubmitEvent } from "react";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { lastLevel, stationWithin, surveyOfStation } from "@/lib/model/survey/names";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { rememberName } from "@/lib/base/remembered-name";
import { useWords } from "#words";
import { NameField, Sheet, typedIn } from "../_events/sheet";
import type { Sender } from "../_events/use-post";
import { type Draft, LeadDialog } from "../_new-lead/lead-dialog";
import type { Decision } from "./use-decisions";

interface Props {
  decision: Decision;
  grades: Record<string, string>;
  sender: Sender;
  onClose: () => void;
}

/** A new lead must be in its station's survey, and a remark may name a station of another. */
function draftOf({ cave, survey: own, station, grade, sentence }: PossibleLead): Draft {
  const survey = station && !station.startsWith(`${own}.`) ? surveyOfStation(station) : own;
  return {
    cave,
    survey,
    station: station
      ? `${lastLevel(survey)}.${stationWithin(survey, station)}`.replace(/^\./, "")
      : undefined,
    grade,
    description: sentence.slice(0, FIELD_LIMITS.description),
  };
}

/** The new-lead form for an acceptance. For the other decisions it only asks who is deciding. */
export function DecisionForm({ decision: { type, lead }, ...form }: Props): ReactNode {
  const words = useWords();
  if (type === "accept") return <LeadDialog draft={draftOf(lead)} {...form} />;
  const { send, sending, error } = form.sender;
  const title = type === "dismiss" ? words.t("form.button.dismiss") : words.t("unlisted.bringBack");

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const { by } = typedIn(event.currentTarget);
    if (by) rememberName(by);
    void send({ by });
  }

  return (
    <Sheet
      startAt="[name=by]"
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          {title}
        </button>
      }
      onClose={form.onClose}
      {...{ title, sending, error, onSubmit }}
    >
      <p>{lead.sentence}</p>
      <NameField />
    </Sheet>
  );
}
