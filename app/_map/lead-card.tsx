import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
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

function whereItIs({ route, depth, nearby }: Whereabouts, words: Words): string[] {
  return [
    route
      ? words.t("map.route", {
          length: metres(route.length, words),
          descent: metres(route.descent, words),
          ascent: metres(route.ascent, words),
        })
      : words.t("map.noRoute"),
    depth === null ? "" : depthText(depth, words),
    nearby ? words.t("map.otherPassage", { gap: gapText(nearby, words) }) : "",
  ].filter(Boolean);
}

/** Stands under the map rather than over it, where it would hide the route. */
export function LeadCard({ lead, here, whereabouts, isPicked, onPick, onChoose }: Props): ReactNode {
  const words = useWords();
  return (
    <section
      className="lead-card"
      aria-label={words.t("map.chosen")}
      onKeyDown={({ key }) => key === "Escape" && onChoose(null)}
    >
      <div className="lead-card-text" aria-live="polite">
        <GradeBadge grade={lead.grade} mainGrade={lead.mainGrade} />
        <div>
          <QmLink qm={lead} /> <PlannedTags planned={lead.planned} />
          <p className="quiet">
            {[qmLabel(lead), ...(whereabouts ? whereItIs(whereabouts, words) : [])].join(" · ")}
          </p>
        </div>
      </div>
      {here.length > 1 && (
        <select
          aria-label={words.t("map.leadsHere", { count: here.length })}
          value={lead.id}
          onChange={({ target }) => onChoose(here[target.selectedIndex] ?? null)}
        >
          {here.map((other, index) => (
            <option key={other.id} value={other.id}>
              {words.t("map.oneOfHere", {
                place: index + 1,
                count: here.length,
                lead: `${other.grade} ${other.name}, ${leadText(other, words).slice(0, 80)}`,
              })}
            </option>
          ))}
        </select>
      )}
      <div className="button-row">
        {lead.status === "open" && (
          <ActionButton action={{ type: "tick", qm: qmRef(lead) }} look="tick">
            {words.t("list.action.tick")}
          </ActionButton>
        )}
        <button className="button" aria-pressed={isPicked} onClick={onPick}>
          {words.t("list.pick.forTrip")}
        </button>
        <button className="button plain" onClick={() => onChoose(null)}>
          {words.t("map.close")}
        </button>
      </div>
    </section>
  );
}
