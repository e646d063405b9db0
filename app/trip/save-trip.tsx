"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import { planText } from "@/lib/model/qm/plans";
import { NO_CALL_OUT, type SavedTrip } from "@/lib/model/trip/saved-trip";
import { rememberName } from "@/lib/base/remembered-name";
import { NameField, Sheet, typedIn } from "../_events/sheet";
import { usePost } from "../_events/use-post";
import { tripUrl } from "../_site/urls";

interface Props {
  saved: SavedTrip | null;
  /** Those on the sheet, and whether they differ from the saved ones. */
  leads: string[];
  isChanged: boolean;
  /** The address of the page that records the trip. */
  report: string;
  today: string;
}

type Asked = "planned" | "called-off";

function standingText({ saved, isChanged, today }: Props): string {
  if (!saved) return "Save this sheet with a day and a team, and others see its leads as planned.";
  if (saved.state === "called-off") return `${saved.by} called off the trip of ${planText(saved)}.`;
  if (saved.state === "recorded") return `${saved.by} recorded the trip of ${planText(saved)}.`;
  if (isChanged) return `You have changed the leads of ${planText(saved)}. That is not saved yet.`;
  return saved.day < today
    ? `Planned by ${planText(saved)}. That day has passed, so its leads no longer show as planned.`
    : `Planned by ${planText(saved)}. Others see that on its leads.`;
}

function saveLabel({ saved, isChanged }: Props): string {
  if (!saved) return "Save the trip";
  if (saved.state !== "planned") return "Plan it again";
  return isChanged ? "Save the change" : "Change";
}

function TripDialog({
  asked,
  onClose,
  saved,
  leads,
  today,
}: Props & { asked: Asked; onClose: () => void }): ReactNode {
  const { send, sending, error } = usePost<SavedTrip>(
    saved ? `/api/trips/${encodeURIComponent(saved.id)}` : "/api/trips",
    ({ id }) => location.assign(tripUrl(id)),
  );
  const isPlan = asked === "planned";

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = typedIn(event.currentTarget);
    if (typed.by) rememberName(typed.by);
    void send({ ...typed, state: asked, leads: leads.join(",") });
  }

  return (
    <Sheet
      title={isPlan ? "Save the trip" : "Call off the trip"}
      startAt={isPlan && !saved ? "[name=team]" : "[type=submit]"}
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          {isPlan ? "Save" : "Call it off"}
        </button>
      }
      {...{ sending, error, onSubmit, onClose }}
    >
      <NameField />
      {isPlan && (
        <>
          <label className="field">
            Team
            <input name="team" required defaultValue={saved?.team} maxLength={FIELD_LIMITS.by} />
          </label>
          <label className="field">
            Day of the trip
            <input name="date" type="date" required defaultValue={saved?.day ?? today} />
          </label>
          <p className="callout">{NO_CALL_OUT}</p>
        </>
      )}
    </Sheet>
  );
}

/** How the trip stands, and the buttons that save, change, call off and record it. */
export function SaveTrip(props: Props): ReactNode {
  const { saved, isChanged, report } = props;
  const [asked, setAsked] = useState<Asked | null>(null);
  return (
    <section className="trip-saving trip-screen" aria-label="Saving the trip">
      <p>{standingText(props)}</p>
      <div className="button-row">
        <button className={isChanged ? "button strong" : "button"} onClick={() => setAsked("planned")}>
          {saveLabel(props)}
        </button>
        {saved?.state === "planned" && (
          <button className="button" onClick={() => setAsked("called-off")}>
            Call off
          </button>
        )}
        <a className="button" href={report}>
          Record the trip
        </a>
      </div>
      {asked && <TripDialog {...props} asked={asked} onClose={() => setAsked(null)} />}
    </section>
  );
}
