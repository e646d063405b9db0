import { type Markup, markup } from "../../base/markup";
import type { Nearby, Whereabouts } from "../../model/geometry/geometry";
import { gapText, metres } from "../../model/geometry/wording";
import type { Qm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { ASIDE_REASON, attributeTexts, isAside, lastLevels, statusLabel } from "../../model/qm/wording";

function nearbyLine(nearby: Nearby, qm: Qm): Markup {
  const isInOtherCave = nearby.cave !== "" && nearby.cave !== qm.cave;
  const where = [lastLevels(nearby.station, 2), isInOtherCave && `in ${nearby.cave}`]
    .filter(Boolean)
    .join(" ");
  return markup`<br>Nearby: ${[where, gapText(nearby)].filter(Boolean).join(", ")}`;
}

/** What to know of a lead underground, with warnings first. For the trip sheet and the offline copy. */
export function leadFacts(
  qm: Qm & Pick<TrackedQm, "saidDone">,
  { position, depth, route, nearby }: Whereabouts,
  hasPlan: boolean,
): Markup {
  const { suggestion } = qm;
  const warnings = [
    qm.status === "completed" && `No longer open: ${statusLabel(qm).toLowerCase()}. ${qm.completion}`.trim(),
    isAside(qm) && ASIDE_REASON,
    qm.status === "removed" && "No longer in the survey files.",
    qm.status === "open" &&
      suggestion &&
      `Probably pushed: see ${lastLevels(suggestion.resolutionStation, 2)}${suggestion.date ? `, ${suggestion.date}` : ""}.`,
    qm.status === "open" && qm.saidDone && "Its description says that it has been done.",
    hasPlan && !position && "Not on the plan: its station has no position.",
    position && !route && "No surveyed way from an entrance.",
  ];
  const facts = [
    depth !== null && `${metres(Math.abs(depth))} ${depth <= -0.5 ? "above the entrance" : "deep"}`,
    route && `${metres(route.length)} in (${metres(route.descent)} down, ${metres(route.ascent)} up)`,
    qm.date && `Surveyed ${qm.date}`,
    ...attributeTexts(qm),
  ].filter(Boolean);
  return markup`${warnings.map((warning) => (warning ? markup`<p class="lead-warning">${warning}</p>` : false))}<p class="lead-facts">${facts.join(" · ")}${nearby !== null && nearbyLine(nearby, qm)}</p>`;
}
