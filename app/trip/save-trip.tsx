"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { useWords } from "#words";
import type { Code } from "@/lib/base/words/phrase";
import type { Words } from "@/lib/base/words/words";
import { FIELD_LIMITS } from "@/lib/model/qm/field-limits";
import type { SavedTrip } from "@/lib/model/trip/saved-trip";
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

function standingText({ saved, isChanged, today }: Props, words: Words): string {
  if (!saved) return words.t("trip.unsaved");
  const values = { by: saved.by, team: saved.team, day: words.date(saved.day) };
  if (saved.state === "called-off") return words.t("trip.calledOff", values);
  if (saved.state === "recorded") return words.t("trip.recorded", values);
  if (isChanged) return words.t("trip.changed", values);
  return words.t(saved.day < today ? "trip.passed" : "trip.coming", values);
}

function saveLabel({ saved, isChanged }: Props): Code {
  if (!saved) return "trip.saveTrip";
  if (saved.state !== "planned") return "trip.planAgain";
  return isChanged ? "trip.saveChange" : "trip.change";
}

function TripDialog({
  asked,
  onClose,
  saved,
  leads,
  today,
}: Props & { asked: Asked; onClose: () => void }): ReactNode {
  const words = useWords();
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
      title={words.t(isPlan ? "trip.saveTrip" : "trip.callOffTrip")}
      startAt={isPlan && !saved ? "[name=team]" : "[type=submit]"}
      buttons={
        <button type="submit" className="button primary" aria-disabled={sending}>
          {words.t(isPlan ? "trip.save" : "trip.callItOff")}
        </button>
      }
      {...{ sending, error, onSubmit, onClose }}
    >
      <NameField />
      {isPlan && (
        <>
          <label className="field">
            {words.t("trip.team")}
            <input name="team" required defaultValue={saved?.team} maxLength={FIELD_LIMITS.by} />
          </label>
          <label className="field">
            {words.t("trip.day")}
            <input name="date" type="date" required defaultValue={saved?.day ?? today} />
          </label>
          <p className="callout">{words.t("trip.noCallOut")}</p>
        </>
      )}
    </Sheet>
  );
}

/** How the trip stands, and the buttons that save, change, call off and record it. */
export function SaveTrip(props: Props): ReactNode {
  const { saved, isChanged, report } = props;
  const words = useWords();
  const [asked, setAsked] = useState<Asked | null>(null);
  return (
    <section className="trip-saving trip-screen" aria-label={words.t("trip.saving")}>
      <p>{standingText(props, words)}</p>
      <div className="button-row">
        <button className={isChanged ? "button strong" : "button"} onClick={() => setAsked("planned")}>
          {words.t(saveLabel(props))}
        </button>
        {saved?.state === "planned" && (
          <button className="button" onClick={() => setAsked("called-off")}>
            {words.t("trip.callOff")}
          </button>
        )}
        <a className="button" href={report}>
          {words.t("trip.record")}
        </a>
      </div>
      {asked && <TripDialog {...props} asked={asked} onClose={() => setAsked(null)} />}
    </section>
  );
}
