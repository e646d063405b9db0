import type L from "leaflet";
import type { Position } from "@/lib/model/geometry/geometry";
import type { Levels } from "./depth-range";
import { type Box, layOut, type Placeable, type Placed, type Point, type Size } from "./label-layout";
import { type Label, labelsAt, type Nameable } from "./labels";
import { pinElement } from "./pins";
import type { Flatten } from "./views";

const MOST_LABELS = 200;
/** Marks and controls. A lead's count sticks out of its box, by up to this many pixels. */
const OBSTACLES = ".lead-pin, .entrance, .found-station, [data-over-map], .leaflet-control";
const COUNT_OVERHANG = { top: 6, right: 12 };
/** A label further than this from its spot is joined to it by a line. */
const LEADER_FROM = 11;

/** A cave's leads crowd round it, and what was searched for must show, so those names may stand well off. */
const SPACING: Record<Label["kind"], Pick<Placeable, "reaches" | "room">> = {
  found: { reaches: [8, 22, 40, 60, 90], room: 2 },
  "cave-with-leads": { reaches: [9, 18, 30, 44, 60, 80, 105, 135], room: 4 },
  entrance: { reaches: [9, 18, 30], room: 16 },
  passage: { reaches: [3], room: 10 },
  station: { reaches: [4], room: 3 },
};

function obstaclesOn(container: HTMLElement): Box[] {
  const origin = container.getBoundingClientRect();
  return Array.from(container.parentElement?.querySelectorAll(OBSTACLES) ?? [], (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const overhang = element.hasAttribute("data-count") ? COUNT_OVERHANG : { top: 0, right: 0 };
    return {
      left: left - origin.left - 1,
      top: top - origin.top - 1 - overhang.top,
      right: right - origin.left + 1 + overhang.right,
      bottom: bottom - origin.top + 1,
    };
  });
}

function labelElement({ kind, text, faded }: Omit<Label, "key" | "spots">): HTMLElement {
  const element = pinElement("map-label", text);
  element.dataset.kind = kind;
  element.toggleAttribute("data-faded", !!faded);
  return element;
}

/** Measures on a canvas, in the style sheet's font: laying out each label to ask its size would be slow. */
function ruler(pane: HTMLElement, kind: Label["kind"]): (text: string) => Size {
  const sample = pane.appendChild(labelElement({ kind, text: "" }));
  const { fontStyle, fontWeight, fontSize, fontFamily, lineHeight, paddingLeft } = getComputedStyle(sample);
  sample.remove();
  const context = document.createElement("canvas").getContext("2d")!;
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  return (text) => ({
    width: Math.ceil(context.measureText(text).width + 2 * parseFloat(paddingLeft)),
    height: parseFloat(lineHeight),
  });
}

/** A label, with a dot for a station, and a line to a spot that it does not touch. */
function drawn({ label, spot, box }: Placed<Omit<Label, "spots">>, corner: Point): HTMLElement[] {
  const at = (element: HTMLElement, x: number, y: number): HTMLElement => {
    element.style.translate = `${corner.x + x}px ${corner.y + y}px`;
    element.toggleAttribute("data-faded", !!label.faded);
    return element;
  };
  const parts = [at(labelElement(label), box.left, box.top)];
  if (label.kind === "station") parts.push(at(pinElement("station-dot"), spot.x, spot.y));
  const across = Math.min(box.right, Math.max(box.left, spot.x)) - spot.x;
  const down = Math.min(box.bottom, Math.max(box.top, spot.y)) - spot.y;
  if (Math.hypot(across, down) > LEADER_FROM) {
    const leader = at(pinElement("label-leader"), spot.x, spot.y);
    leader.style.width = `${Math.hypot(across, down)}px`;
    leader.style.rotate = `${Math.atan2(down, across)}rad`;
    parts.push(leader);
  }
  return parts;
}

/** Names what is in sight whenever the map comes to rest. Returns what takes the names away. */
export function showLabels(map: L.Map, names: Nameable, levels: Levels | null, flatten: Flatten): () => void {
  const pane = map.getPane("labels")!;
  const rulers: Partial<Record<Label["kind"], (text: string) => Size>> = {};
  const pointOf = (position: Position): Point => map.latLngToContainerPoint(flatten(position));

  function* measured(labels: Label[]): Generator<Omit<Label, "spots"> & Placeable> {
    for (const label of labels) {
      const size = (rulers[label.kind] ??= ruler(pane, label.kind))(label.text);
      yield { ...label, ...size, ...SPACING[label.kind], spots: label.spots.map(pointOf) };
    }
  }

  function draw(): void {
    const bounds = map.getBounds();
    const labels = labelsAt(names, map.getZoom(), (position) => bounds.contains(flatten(position)), levels);
    const { x: width, y: height } = map.getSize();
    const placed = layOut(measured(labels), { width, height }, obstaclesOn(map.getContainer()), MOST_LABELS);
    const corner = map.containerPointToLayerPoint([0, 0]);
    pane.replaceChildren(...placed.flatMap((each) => drawn(each, corner)));
  }

  let frame = 0;
  function clear(): void {
    cancelAnimationFrame(frame);
    pane.replaceChildren();
  }
  // By the next frame the marks, which labels keep clear of, are in their places.
  function drawSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  }

  const handlers = { zoomstart: clear, moveend: drawSoon, resize: drawSoon };
  map.on(handlers);
  drawSoon();
  return () => {
    map.off(handlers);
    clear();
  };
}
