import type { ReactNode } from "react";
import type { TripPlan } from "@/lib/model/qm/events";
import { type Planned, planText } from "@/lib/model/qm/plans";
import { tripUrl } from "../_site/urls";

export function PlannedTags({ planned = [] }: { planned?: Planned[] }): ReactNode {
  return planned.map((plan) => (
    <span key={plan.id} className="tag" data-kind="planned">
      planned: {planText(plan)}
    </span>
  ));
}

export function PlannedNotice({ planned = [] }: { planned?: Planned[] }): ReactNode {
  return planned.map((plan) => (
    <p key={plan.id} className="callout">
      <strong>Planned</strong> by {planText(plan)}. <a href={tripUrl(plan.id)}>See their trip sheet</a>
    </p>
  ));
}

const DEEDS: Record<TripPlan["state"], string> = {
  planned: "planned it for",
  dropped: "took it off",
  "called-off": "called off",
  recorded: "recorded",
};

/** A `plan` event, in a history. */
export function PlanSentence({ by, trip }: { by: string; trip: TripPlan }): ReactNode {
  return (
    <>
      <strong>{by}</strong> {DEEDS[trip.state]} <a href={tripUrl(trip.id)}>the trip of {planText(trip)}</a>
    </>
  );
}
