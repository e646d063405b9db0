import L from "leaflet";
import type { Plan, Position } from "@/lib/model/geometry/geometry";
import { compareGrades, filedGrade } from "@/lib/model/qm/grades";
import { lastLevels, leadText, qmLabel } from "@/lib/model/qm/wording";
import type { DepthBands } from "./depth-bands";
import type { MapLead } from "./map-data";
import { pinElement, showPins } from "./pins";
import type { Flatten } from "./views";

type Remove = () => void;

/** Lowest first, all above the canvas of the centreline. */
const PANES = ["route", "entrances", "leads", "chosen"];

export function createMap(element: HTMLElement): L.Map {
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = L.map(element, {
    crs: L.CRS.Simple,
    // At zoom 0 a pixel is a metre.
    minZoom: -9,
    maxZoom: 5,
    zoomSnap: 0.25,
    zoomAnimation: !calm,
    inertia: !calm,
    renderer: L.canvas({ padding: 0.4 }),
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
  }).setView([0, 0], 0);
  PANES.forEach((name, index) => {
    const pane = map.createPane(name);
    pane.style.zIndex = String(450 + index);
    pane.ariaHidden = "true";
  });
  L.control.scale({ imperial: false }).addTo(map);
  return map;
}

function show(map: L.Map, layers: L.Layer[]): Remove {
  const group = L.layerGroup(layers).addTo(map);
  return () => void group.remove();
}

/** One path for each colour, deepest first, so that upper passage crosses over lower. */
export function showCentreline(map: L.Map, { bands }: DepthBands, flatten: Flatten): Remove {
  const paths = bands.map((lines) =>
    L.polyline(
      lines.map((line) => line.map(flatten)),
      { interactive: false, lineJoin: "bevel", lineCap: "butt" },
    ),
  );
  function restyle(): void {
    const style = getComputedStyle(map.getContainer());
    // Browsers draw hairlines several times faster, and from far off a thicker line only blots.
    const weight = map.getZoom() < -1.5 ? 1 / devicePixelRatio : map.getZoom() < 1 ? 1.5 : 2.25;
    paths.forEach((path, band) => {
      const color = style.getPropertyValue(`--depth-${band}`);
      if (path.options.color !== color || path.options.weight !== weight) path.setStyle({ color, weight });
    });
  }
  restyle();
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  scheme.addEventListener("change", restyle);
  map.on("zoomend", restyle);
  const remove = show(map, paths.toReversed());
  return () => {
    scheme.removeEventListener("change", restyle);
    map.off("zoomend", restyle);
    remove();
  };
}

/** On the map of the area an entrance is named by its cave. */
export function showEntrances(
  map: L.Map,
  entrances: Plan["entrances"],
  flatten: Flatten,
  byCave: boolean,
): Remove {
  const layer = { items: entrances, pane: "entrances" };
  const placeOf = ({ position }: { position: Position }): ReturnType<Flatten> => flatten(position);
  const removals = [
    showPins(map, { ...layer, placeOf, spacing: 22, draw: () => pinElement("entrance") }),
    showPins(map, {
      ...layer,
      placeOf,
      spacing: 90,
      draw: ([{ cave, station }]) => pinElement("entrance-name", byCave ? cave : lastLevels(station, 2)),
    }),
  ];
  return () => removals.forEach((remove) => remove());
}

function leadPin(members: [MapLead, ...MapLead[]], picked: readonly string[]): HTMLElement {
  const [lead] = members;
  const pin = pinElement(
    "lead-pin",
    (lead.grade.length > 2 ? filedGrade(lead) : lead.grade).slice(0, 2) || "–",
  );
  pin.title = members.length > 1 ? `${members.length} leads` : `${qmLabel(lead)}: ${leadText(lead)}`;
  pin.dataset.grade = filedGrade(lead);
  if (members.length > 1) pin.dataset.count = String(members.length);
  pin.toggleAttribute("data-done", lead.status !== "open");
  pin.toggleAttribute(
    "data-picked",
    members.some(({ id }) => picked.includes(id)),
  );
  return pin;
}

/** Where leads crowd, the best open one stands for them. */
export function showLeads(
  map: L.Map,
  leads: readonly MapLead[],
  picked: readonly string[],
  flatten: Flatten,
  onTap: (members: [MapLead, ...MapLead[]]) => void,
): Remove {
  return showPins(map, {
    items: leads.toSorted(
      (a, b) =>
        Number(b.status === "open") - Number(a.status === "open") ||
        compareGrades(filedGrade(a), filedGrade(b)),
    ),
    placeOf: ({ position }) => flatten(position),
    spacing: 30,
    pane: "leads",
    draw: (members) => leadPin(members, picked),
    onTap,
  });
}

export function showChosen(map: L.Map, lead: MapLead, route: Position[], flatten: Flatten): Remove {
  const pin = leadPin([lead], []);
  pin.classList.add("chosen");
  const icon = L.divIcon({ html: pin, className: "pin", iconSize: [0, 0] });
  const renderer = L.svg({ pane: "route", padding: 1 });
  const strokes = route.length > 1 ? ["route-casing", "route-line"] : [];
  return show(map, [
    renderer,
    ...strokes.map((className) =>
      L.polyline(route.map(flatten), { renderer, className, interactive: false }),
    ),
    L.marker(flatten(lead.position), { icon, pane: "chosen", keyboard: false, interactive: false }),
  ]);
}

export function fit(map: L.Map, positions: readonly Position[], flatten: Flatten, maxZoom = 3): void {
  if (positions.length === 0) return;
  map.invalidateSize({ pan: false });
  // Clear of the zoom buttons, where the screen can spare it.
  const left = map.getSize().x > 480 ? 66 : 22;
  map.fitBounds(L.latLngBounds(positions.map(flatten)), {
    paddingTopLeft: [left, 30],
    paddingBottomRight: [22, 40],
    maxZoom,
    animate: false,
  });
}
