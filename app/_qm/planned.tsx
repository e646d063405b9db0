import type { ReactNode } from "react";
import { useWords } from "#words";
import type { TripPlan } from "@/lib/model/qm/events";
import type { Planned } from "@/lib/model/qm/plans";
import { tripUrl } from "../_site/urls";
import { rich } from "../_words/rich";

export function PlannedTags({ planned = [] }: { planned?: Planned[] }): ReactNode {
  const words = useWords();
  return planned.map((plan) => (
    <span key={plan.id} className="tag" data-kind="planned">
      {words.t("lead.plannedTag", { team: plan.team, day: words.date(plan.day) })}
    </span>
  ));
}

export function PlannedNotice({ planned = [] }: { planned?: Planned[] }): ReactNode {
  const words = useWords();
  return planned.map((plan) => (
    <p key={plan.id} className="callout">
      {rich(words, "lead.planned", {
        team: plan.team,
        day: words.date(plan.day),
        strong: (text) => <strong>{text}</strong>,
        link: (text) => <a href={tripUrl(plan.id)}>{text}</a>,
      })}
    </p>
  ));
}

/** A `plan` event, in a history. */
export function PlanSentence({ by, trip }: { by: string; trip: TripPlan }): ReactNode {
  const words = useWords();
  return rich(words, `history.plan.${trip.state}`, {
    team: trip.team,
    day: words.date(trip.day),
    by: () => <strong>{by}</strong>,
    link: (text) => <a href={tripUrl(trip.id)}>{text}</a>,
  });
}
