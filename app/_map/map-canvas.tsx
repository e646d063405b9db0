import "leaflet/dist/leaflet.css";
import "../_styles/map-finding.css";
import type { Map as LeafletMap } from "leaflet";
import {
  useCallback,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from "react";
import { useWords } from "#words";
import type { Plan, Position } from "@/lib/model/geometry/geometry";
import { depthBands } from "./depth-bands";
import { depthKey, type DepthRange, levelsOf, linesWithin } from "./depth-range";
import { DepthSliders } from "./depth-sliders";
import { showLabels } from "./label-layer";
import { entranceLabels } from "./labels";
import { createMap, fit, showCentreline, showChosen, showEntrances, showLeads } from "./layers";
import type { MapLead, PlanQuery } from "./map-data";
import { Compass, DepthLegend } from "./map-keys";
import { MapSearch } from "./map-search";
import { useFound } from "./use-found";
import { useNames } from "./use-names";
import { flattener } from "./views";

/** More leads than this under one pin are easier to tell apart by zooming in than from a list. */
const FEW = 4;
/** Leads closer than this many metres stay under one pin however far one zooms. */
const INSEPARABLE = 1;

interface Props {
  plan: Plan;
  planQuery: PlanQuery;
  view: string;
  leads: MapLead[];
  picked: string[];
  chosen: MapLead | undefined;
  /** Null while it is on its way. */
  route: Position[] | null;
  onTap: (leads: [MapLead, ...MapLead[]]) => void;
}

export function MapCanvas({ plan, planQuery, view, leads, picked, chosen, route, onTap }: Props): ReactNode {
  const words = useWords();
  const [map, setMap] = useState<LeafletMap | null>(null);
  const flatten = useMemo(() => flattener(view), [view]);
  const depths = useMemo(() => depthBands(plan.lines), [plan]);
  const isArea = planQuery.of === "";
  const key = useMemo(() => depthKey(depths, isArea ? [] : plan.entrances), [depths, plan, isArea]);
  const [range, setRange] = useState<DepthRange | null>(null);
  const [showsSliders, setShowsSliders] = useState(false);
  // The thumb keeps up with the finger, even where drawing cannot.
  const drawnRange = useDeferredValue(range);
  const levels = useMemo(() => drawnRange && levelsOf(drawnRange, key), [drawnRange, key]);
  const isFading = levels !== null;
  const names = useNames(map, planQuery);
  const { passages, stations } = names;
  const tapped = useRef<string[]>([]);

  const mount = useCallback((element: HTMLDivElement) => {
    const created = createMap(element);
    const watcher = new ResizeObserver(() => created.invalidateSize({ pan: false }));
    watcher.observe(element);
    setMap(created);
    return () => {
      watcher.disconnect();
      created.remove();
    };
  }, []);

  const everything = (): Position[] => [
    ...plan.lines.flat(),
    ...plan.entrances.map(({ position }) => position),
  ];
  const placesOf = (some: MapLead[]): Position[] => some.map(({ position }) => position);

  const frame = useEffectEvent(() => {
    if (!map) return;
    if (chosen && route) fit(map, [...route, chosen.position], flatten, 2);
    // An area's outlying caves would leave the part being explored a speck.
    else if (isArea && leads.length > 0) fit(map, placesOf(leads), flatten, 0);
    else fit(map, everything(), flatten);
  });
  const tap = useEffectEvent((members: [MapLead, ...MapLead[]]) => {
    const [up, right] = flatten(members[0].position);
    const apart = placesOf(members)
      .map(flatten)
      .some(([y, x]) => Math.hypot(y - up, x - right) > INSEPARABLE);
    if (map && members.length > FEW && apart) return fit(map, placesOf(members), flatten, map.getZoom() + 2);
    tapped.current = members.map(({ id }) => id);
    onTap(members);
  });
  const follow = useEffectEvent(() => {
    if (!map || !chosen) return;
    // A lead that was chosen on the map stays under the finger.
    if (!tapped.current.includes(chosen.id)) {
      tapped.current = [];
      return frame();
    }
    map.invalidateSize({ pan: false }).panInside(flatten(chosen.position), { padding: [30, 30] });
  });
  const keepLeadsInSight = useEffectEvent(() => {
    if (!map || leads.length === 0) return;
    const sight = map.getBounds();
    if (!leads.some(({ position }) => sight.contains(flatten(position))))
      fit(map, placesOf(leads), flatten, 1);
  });

  useEffect(() => frame(), [map, flatten]);
  // After the framing, which it overrules when the view changes.
  const [found, setFound] = useFound(map, flatten, planQuery);
  useEffect(
    () => (map ? showCentreline(map, depths.bands, flatten, isFading) : undefined),
    [map, depths, flatten, isFading],
  );
  useEffect(() => {
    if (!map || !levels) return;
    return showCentreline(
      map,
      depths.bands.map((lines) => linesWithin(lines, levels)),
      flatten,
    );
  }, [map, depths, flatten, levels]);
  useEffect(
    () => (map ? showEntrances(map, plan.entrances, flatten, levels) : undefined),
    [map, plan, flatten, levels],
  );
  useEffect(
    () =>
      map ? showLeads(map, leads, picked, flatten, levels, (members) => tap(members), words) : undefined,
    [map, leads, picked, flatten, levels, words],
  );
  useEffect(
    () => (map && chosen ? showChosen(map, chosen, route ?? [], flatten, words) : undefined),
    [map, chosen, route, flatten, words],
  );
  // Labels keep clear of the chosen lead's mark too, so they follow it.
  useEffect(() => {
    if (!map) return;
    const entrances = entranceLabels(plan.entrances, leads, isArea);
    return showLabels(map, { isArea, found, entrances, passages, stations }, levels, flatten);
  }, [map, plan, leads, chosen, isArea, found, passages, stations, levels, flatten]);
  const routed = route && chosen?.id;
  useEffect(() => (routed ? follow() : undefined), [routed]);
  useEffect(() => keepLeadsInSight(), [leads]);

  return (
    <>
      <div className="map-frame">
        <div ref={mount} className="map-canvas" role="application" aria-label={words.t("map.keys")} />
        <MapSearch names={names} depthKey={key} onFind={setFound} />
        <div className="map-zoom" data-over-map>
          <button className="button" aria-label={words.t("map.zoomIn")} onClick={() => map?.zoomIn()}>
            +
          </button>
          <button className="button" aria-label={words.t("map.zoomOut")} onClick={() => map?.zoomOut()}>
            −
          </button>
          <button
            className="button"
            aria-label={words.t("map.allOfIt")}
            onClick={() => map && fit(map, everything(), flatten)}
          >
            <small>{words.t("map.all")}</small>
          </button>
        </div>
        <Compass view={view} />
        <DepthLegend
          depths={depths}
          depthKey={key}
          levels={levels}
          isOpen={showsSliders}
          onToggle={() => setShowsSliders(!showsSliders)}
        />
      </div>
      {showsSliders && <DepthSliders depthKey={key} range={range ?? key.whole} onChange={setRange} />}
    </>
  );
}
