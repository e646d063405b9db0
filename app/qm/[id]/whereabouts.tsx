import type { ReactNode } from "react";
import { DEFAULT_WITHIN } from "@/lib/model/filters/filter";
import type { Nearby } from "@/lib/model/geometry/geometry";
import { depthText, gapText, metres } from "@/lib/model/geometry/wording";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { caveUrl, withQuery } from "../../_site/urls";
import { StationName } from "./station-name";

function NearbyPassage({ nearby, cave }: { nearby: Nearby; cave: string }): ReactNode {
  return (
    <>
      <div>{gapText(nearby)}</div>
      <StationName name={nearby.station} />
      {nearby.cave !== cave && nearby.cave !== "" && (
        <>
          {" "}
          in <a href={caveUrl(nearby.cave)}>{nearby.cave}</a>
        </>
      )}
      <div className="quiet">
        {nearby.along === null ? "No surveyed way round" : `${metres(nearby.along)} round by the passage`}
      </div>
    </>
  );
}

/** Rows for a QM's facts; none without a position. */
export function whereaboutsFacts({ whereabouts, cave, nearestStation }: TrackedQm): [string, ReactNode][] {
  if (!whereabouts?.position) return [];
  const { position, depth, route, nearby } = whereabouts;
  const way = route && (
    <>
      <div>
        {metres(route.length)}: {metres(route.descent)} down, {metres(route.ascent)} up
      </div>
      from <StationName name={route.entrance} />
    </>
  );
  const around = withQuery(caveUrl(cave), { near: nearestStation, within: String(DEFAULT_WITHIN) });
  return [
    ["Depth", depth !== null && depthText(depth)],
    ["Way in", way ?? "No surveyed way from an entrance"],
    ["Nearby passage", nearby && <NearbyPassage nearby={nearby} cave={cave} />],
    [
      "Position",
      <>
        <div>
          {position.x.toFixed(1)}&nbsp;E, {position.y.toFixed(1)}&nbsp;N
        </div>
        <div>Altitude {metres(position.z)}</div>
        <a href={around}>Open QMs within {metres(DEFAULT_WITHIN)}</a>
      </>,
    ],
  ];
}
