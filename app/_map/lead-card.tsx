import type { ReactNode } from "react";
import type { Whereabouts } from "@/lib/model/geometry/geometry";
import { depthText, gapText, metres } from "@/lib/model/geometry/wording";
import { leadText, qmLabel } from "@/lib/model/qm/wording";
import { qmRef } from "../_events/action";
import { ActionButton } from "../_events/actions";
import { GradeBadge } from "../_qm/grade-badge";
import { PlannedTags } from "../_qm/planned";
import { QmLink } from "../_qm/qm-link";
import type { MapLead } from "./map-data";

interface Props {
  lead: MapLead;
  /** The leads under its pin, itself among them. */
  here: MapLead[];
  whereabouts: Whereabouts | null;
  isPicked: boolean;
  onPick: () => void;
  onChoose: (lead: MapLead | null) => void;
}

function whereItIs({ route, depth, nearby }: Whereabouts): string[] {
  return [
    route
      ? `${metres(route.length)} in, ${metres(route.descent)} down and ${metres(route.ascent)} up`
      : "no surveyed way from an entrance",
    depth === null ? "" : depthText(depth),
    nearby ? `other passage ${gapText(nearby)}` : "",
  ].filter(Boolean);
}

/** Stands under the map rather than over it, where it would hide the route. */
export function LeadCard({ lead, here, whereabouts, isPicked, onPick, onChoose }: Props): ReactNode {
  return (
    <section
      className="lead-card"
      aria-label="Chosen lead"
      onKeyDown={({ key }) => key === "Escape" && onChoose(null)}
    >
      <div className="lead-card-text" aria-live="polite">
        <GradeBadge grade={lead.grade} mainGrade={lead.mainGrade} />
        <div>
          <QmLink qm={lead} /> <PlannedTags planned={lead.planned} />
          <p className="quiet">
            {[qmLabel(lead), ...(whereabouts ? whereItIs(whereabouts) : [])].join(" · ")}
          </p>
        </div>
      </div>
      {here.length > 1 && (
        <select
          aria-label={`${here.length} leads here`}
          value={lead.id}
          onChange={({ target }) => onChoose(here[target.selectedIndex] ?? null)}
        >
          {here.map((other, index) => (
            <option key={other.id} value={other.id}>
              {index + 1} of {here.length} here: {other.grade} {other.name}, {leadText(other).slice(0, 80)}
            </option>
          ))}
        </select>
      )}
      <div className="button-row">
        {lead.status === "open" && (
          <ActionButton action={{ type: "tick", qm: qmRef(lead) }} look="tick">
            Tick
          </ActionButton>
        )}
        <button className="button" aria-pressed={isPicked} onClick={onPick}>
          Pick for a trip
        </button>
        <button className="button plain" onClick={() => onChoose(null)}>
          Close
        </button>
      </div>
    </section>
  );
}
