import type { Map as LeafletMap } from "leaflet";
import { useEffect, useMemo, useState } from "react";
import type { Station } from "@/lib/model/geometry/geometry";
import {
  type NamedPassage,
  type PackedPassages,
  type PackedStations,
  unpackPassages,
  unpackStations,
} from "@/lib/model/geometry/names-codec";
import { withQuery } from "../_site/urls";
import { useJson } from "../_site/use-json";
import { PASSAGES_FROM_ZOOM, STATIONS_FROM_ZOOM } from "./labels";
import type { PlanQuery } from "./map-data";

export interface Names {
  passages: NamedPassage[];
  stations: Station[];
  state: "ready" | "awaited" | "unreachable";
  wantAll: () => void;
}

/** Each kind of name is fetched once the map is close enough to show it, or a search needs it. */
export function useNames(map: LeafletMap | null, query: PlanQuery): Names {
  const [wantsPassages, setWantsPassages] = useState(false);
  const [wantsStations, setWantsStations] = useState(false);
  const passagesFrom = PASSAGES_FROM_ZOOM[query.of === "" ? "area" : "cave"];
  useEffect(() => {
    if (!map) return;
    const note = (): void => {
      if (map.getZoom() >= passagesFrom) setWantsPassages(true);
      if (map.getZoom() >= STATIONS_FROM_ZOOM) setWantsStations(true);
    };
    map.on("moveend", note);
    return () => void map.off("moveend", note);
  }, [map, passagesFrom]);

  const passages = useJson<PackedPassages>(wantsPassages ? withQuery("/api/map/passages", query) : null);
  const stations = useJson<PackedStations>(wantsStations ? withQuery("/api/map/stations", query) : null);
  const isUnreachable = [passages, stations].some(({ failure }) => failure === "unreachable");
  const lacking = isUnreachable ? "unreachable" : "awaited";
  return {
    passages: useMemo(() => (passages.body ? unpackPassages(passages.body) : []), [passages.body]),
    stations: useMemo(() => (stations.body ? unpackStations(stations.body) : []), [stations.body]),
    state: passages.body && stations.body ? "ready" : lacking,
    wantAll() {
      setWantsPassages(true);
      setWantsStations(true);
    },
  };
}
