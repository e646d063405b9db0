import type { Map as LeafletMap } from "leaflet";
import { useEffect, useMemo, useState } from "react";
import { unpackLines } from "@/lib/model/geometry/plan-codec";
import { withQuery } from "../_site/urls";
import { useJson } from "../_site/use-json";
import { fit, showFoundPassage, showFoundStation } from "./layers";
import type { PassageLegs, PlanQuery } from "./map-data";
import type { Place } from "./place-search";
import type { Flatten } from "./views";

/** Goes to the place that was searched for and highlights it, again after each change of view. */
export function useFound(
  map: LeafletMap | null,
  flatten: Flatten,
  query: PlanQuery,
): [Place | null, (place: Place | null) => void] {
  const [found, setFound] = useState<Place | null>(null);
  const survey = found && "passage" in found ? found.passage.survey : null;
  const { body } = useJson<PassageLegs>(survey && withQuery("/api/map/passage", { ...query, survey }));
  const legs = useMemo(() => (body?.survey === survey ? unpackLines(body.lines) : null), [body, survey]);

  useEffect(() => {
    if (!map || !found) return;
    if ("station" in found) {
      fit(map, [found.station.position], flatten);
      return showFoundStation(map, found.station.position, flatten);
    }
    // Its spots show where it is until its legs have come.
    fit(map, legs?.flat() ?? found.passage.spots, flatten);
    return showFoundPassage(map, legs ?? [], flatten);
  }, [map, found, legs, flatten]);
  return [found, setFound];
}
