import { type Markup, markup } from "../../base/markup";
import type { Words } from "../../base/words/words";
import type { Nearby, Whereabouts } from "../../model/geometry/geometry";
import { gapText, metres } from "../../model/geometry/wording";
import { noteText } from "../../model/history/own-notes";
import type { Qm } from "../../model/qm/qm";
import type { TrackedQm } from "../../model/qm/tracked";
import { attributeTexts, isAside, lastLevels } from "../../model/qm/wording";

function nearbyLine(nearby: Nearby, qm: Qm, words: Words): Markup {
  const { cave } = nearby;
  const [station, gap] = [lastLevels(nearby.station, 2), gapText(nearby, words)];
  const isInOtherCave = cave !== "" && cave !== qm.cave;
  const inOtherCave = station ? "trip.nearbyStationIn" : "trip.nearbyIn";
  const inOwnCave = station ? "trip.nearbyStation" : "trip.nearby";
  return markup`<br>${words.t(isInOtherCave ? inOtherCave : inOwnCave, { station, cave, gap })}`;
}

function probablyPushed({ resolutionStation, date }: NonNullable<Qm["suggestion"]>, words: Words): string {
  const station = lastLevels(resolutionStation, 2);
  if (!date) return words.t("trip.probablyPushed", { station });
  return words.t("trip.probablyPushedOn", { station, date: words.date(date) });
}

/** What to know of a lead underground, with warnings first. For the trip sheet and the offline copy. */
export function leadFacts(
  qm: Qm & Pick<TrackedQm, "saidDone">,
  { position, depth, route, nearby }: Whereabouts,
  hasPlan: boolean,
  words: Words,
): Markup {
  const { suggestion } = qm;
  const warnings = [
    qm.status === "completed" &&
      `${words.t(`trip.closed.${qm.outcome ?? "completed"}`)} ${noteText(qm.completion, words)}`.trim(),
    isAside(qm) && words.t("lead.asideReason"),
    qm.status === "removed" && words.t("trip.removed"),
    qm.status === "open" && suggestion && probablyPushed(suggestion, words),
    qm.status === "open" && qm.saidDone && words.t("trip.saidDone"),
    hasPlan && !position && words.t("trip.notOnPlan"),
    position && !route && words.t("trip.noWay"),
  ];
  const facts = [
    depth !== null &&
      words.t(depth <= -0.5 ? "place.aboveEntrance" : "trip.deep", {
        length: metres(Math.abs(depth), words),
      }),
    route &&
      words.t("trip.distanceIn", {
        length: metres(route.length, words),
        descent: metres(route.descent, words),
        ascent: metres(route.ascent, words),
      }),
    qm.date && words.t("trip.surveyed", { date: words.date(qm.date) }),
    ...attributeTexts(qm),
  ].filter(Boolean);
  return markup`${warnings.map((warning) => (warning ? markup`<p class="lead-warning">${warning}</p>` : false))}<p class="lead-facts">${facts.join(" · ")}${nearby !== null && nearbyLine(nearby, qm, words)}</p>`;
}
