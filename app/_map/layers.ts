import L from "leaflet";
import type { Words } from "@/lib/base/words/words";
import type { Plan, Position } from "@/lib/model/geometry/geometry";
import { compareGrades, filedGrade } from "@/lib/model/qm/grades";
import { leadText, qmLabel } from "@/lib/model/qm/wording";
import type { DepthBands } from "./depth-bands";
import { isFaded, type Levels } from "./depth-range";
import type { MapLead } from "./map-data";
import { pinElement, type Pins, showPins } from "./pins";
import type { Flat, Flatten } from "./views";

type Remove = () => void;

/** Lowest first, all above the canvas of the centreline. */
const PANES = ["route", "labels", "entrances", "leads", "chosen"];

/** In pixels, with room for a mark beside them. */
const ZOOM_BUTTONS = L.bounds([0, 0], [66, 162]);

const FADED_OPACITY = 0.16;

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
export function showCentreline(
  map: L.Map,
  bands: DepthBands["bands"],
  flatten: Flatten,
  faded = false,
): Remove {
  const paths = bands.map((lines) =>
    L.polyline(
      lines.map((line) => line.map(flatten)),
      { interactive: false, lineJoin: "bevel", lineCap: "butt", opacity: faded ? FADED_OPACITY : 1 },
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

/** Those on faded levels go last, so that a mark is faded only if all that it stands for are. */
function showFading<Item extends { position: Position }>(
  map: L.Map,
  { items, draw, ...pins }: Omit<Pins<Item>, "placeOf">,
  flatten: Flatten,
  levels: Levels | null,
): Remove {
  const faded = ({ position }: Item): boolean => isFaded(position, levels);
  return showPins(map, {
    ...pins,
    items: items.toSorted((a, b) => Number(faded(a)) - Number(faded(b))),
    placeOf: ({ position }) => flatten(position),
    draw(members) {
      const pin = draw(members);
      pin.toggleAttribute("data-faded", members.every(faded));
      return pin;
    },
  });
}

export function showEntrances(
  map: L.Map,
  items: Plan["entrances"],
  flatten: Flatten,
  levels: Levels | null,
): Remove {
  return showFading(
    map,
    { items, pane: "entrances", spacing: 22, draw: () => pinElement("entrance") },
    flatten,
    levels,
  );
}

function leadPin(members: [MapLead, ...MapLead[]], picked: readonly string[], words: Words): HTMLElement {
  const [lead] = members;
  const pin = pinElement(
    "lead-pin",
    (lead.grade.length > 2 ? filedGrade(lead) : lead.grade).slice(0, 2) || "–",
  );
  pin.title =
    members.length > 1
      ? words.t("map.leads", { count: members.length })
      : `${qmLabel(lead)}: ${leadText(lead, words)}`;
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
  levels: Levels | null,
  onTap: (members: [MapLead, ...MapLead[]]) => void,
  words: Words,
): Remove {
  const pins: Omit<Pins<MapLead>, "placeOf"> = {
    items: leads.toSorted(
      (a, b) =>
        Number(b.status === "open") - Number(a.status === "open") ||
        compareGrades(filedGrade(a), filedGrade(b)),
    ),
    spacing: 30,
    pane: "leads",
    draw: (members) => leadPin(members, picked, words),
    onTap,
  };
  return showFading(map, pins, flatten, levels);
}

/** A line over its casing, in the styles `NAME-line` and `NAME-casing`. */
function highlight(name: string, lines: Position[][], flatten: Flatten): L.Layer[] {
  if (!lines.some((line) => line.length > 1)) return [];
  const renderer = L.svg({ pane: "route", padding: 1 });
  const flat = lines.map((line) => line.map(flatten));
  const strokes = [`${name}-casing`, `${name}-line`];
  return [
    renderer,
    ...strokes.map((className) => L.polyline(flat, { renderer, className, interactive: false })),
  ];
}

function mark(html: HTMLElement, at: Flat, pane: string): L.Layer {
  const icon = L.divIcon({ html, className: "pin", iconSize: [0, 0] });
  return L.marker(at, { icon, pane, keyboard: false, interactive: false });
}

export function showChosen(
  map: L.Map,
  lead: MapLead,
  route: Position[],
  flatten: Flatten,
  words: Words,
): Remove {
  const pin = leadPin([lead], [], words);
  pin.classList.add("chosen");
  return show(map, [...highlight("route", [route], flatten), mark(pin, flatten(lead.position), "chosen")]);
}

export function showFoundPassage(map: L.Map, legs: Position[][], flatten: Flatten): Remove {
  return show(map, highlight("found", legs, flatten));
}

export function showFoundStation(map: L.Map, position: Position, flatten: Flatten): Remove {
  return show(map, [mark(pinElement("found-station"), flatten(position), "entrances")]);
}

export function fit(map: L.Map, positions: readonly Position[], flatten: Flatten, maxZoom = 3): void {
  if (positions.length === 0) return;
  map.invalidateSize({ pan: false });
  const places = positions.map(flatten);
  // Clear of the search and the key, unless a card has squeezed the map.
  const edge = Math.min(64, map.getSize().y / 4);
  const fitFrom = (left: number): L.Map =>
    map.fitBounds(L.latLngBounds(places), {
      paddingTopLeft: [left, edge],
      paddingBottomRight: [22, edge],
      maxZoom,
      animate: false,
    });
  const isUnderButtons = (place: Flat): boolean => ZOOM_BUTTONS.contains(map.latLngToContainerPoint(place));
  // A phone gives up the width of the zoom buttons only if something would lie under them.
  const isNarrow = map.getSize().x <= 480;
  if (isNarrow) fitFrom(22);
  if (!isNarrow || places.some(isUnderButtons)) fitFrom(ZOOM_BUTTONS.getSize().x);
}
