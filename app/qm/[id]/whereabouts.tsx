import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Words } from "@/lib/base/words/words";
import { DEFAULT_WITHIN } from "@/lib/model/filters/filter";
import type { Nearby } from "@/lib/model/geometry/geometry";
import { depthText, gapText, metres } from "@/lib/model/geometry/wording";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { caveUrl, withQuery } from "../../_site/urls";
import { rich } from "../../_words/rich";
import { StationName } from "./station-name";

const COORDINATE = { useGrouping: false, minimumFractionDigits: 1, maximumFractionDigits: 1 };

function NearbyPassage({ nearby, cave }: { nearby: Nearby; cave: string }): ReactNode {
  const words = useWords();
  const station = <StationName name={nearby.station} />;
  const isInOtherCave = nearby.cave !== cave && nearby.cave !== "";
  return (
    <>
      <div>{gapText(nearby, words)}</div>
      {isInOtherCave
        ? rich(words, "lead.stationInCave", {
            station: () => station,
            cave: () => <a href={caveUrl(nearby.cave)}>{nearby.cave}</a>,
          })
        : station}
      <div className="quiet">
        {nearby.along === null
          ? words.t("lead.noWayRound")
          : words.t("lead.wayRound", { length: metres(nearby.along, words) })}
      </div>
    </>
  );
}

/** Rows for a QM's facts; none without a position. */
export function whereaboutsFacts(
  { whereabouts, cave, nearestStation }: TrackedQm,
  words: Words,
): [string, ReactNode][] {
  if (!whereabouts?.position) return [];
  const { position, depth, route, nearby } = whereabouts;
  const way = route && (
    <>
      <div>
        {words.t("lead.route", {
          length: metres(route.length, words),
          descent: metres(route.descent, words),
          ascent: metres(route.ascent, words),
        })}
      </div>
      {rich(words, "lead.routeFrom", { station: () => <StationName name={route.entrance} /> })}
    </>
  );
  const around = withQuery(caveUrl(cave), { near: nearestStation, within: String(DEFAULT_WITHIN) });
  return [
    [words.t("lead.depth"), depth !== null && depthText(depth, words)],
    [words.t("lead.wayIn"), way ?? words.t("lead.noWayIn")],
    [words.t("lead.nearby"), nearby && <NearbyPassage nearby={nearby} cave={cave} />],
    [
      words.t("lead.position"),
      <>
        <div>
          {words.t("lead.coordinates", {
            east: words.number(position.x, COORDINATE),
            north: words.number(position.y, COORDINATE),
          })}
        </div>
        <div>{words.t("lead.altitude", { height: metres(position.z, words) })}</div>
        <a href={around}>{words.t("lead.openWithin", { length: metres(DEFAULT_WITHIN, words) })}</a>
      </>,
    ],
  ];
}
