import L from "leaflet";
import { type Huddle, huddles } from "./huddles";
import type { Flat } from "./views";

export interface Pins<Item> {
  items: readonly Item[];
  placeOf: (item: Item) => Flat;
  /** In pixels. */
  spacing: number;
  pane: string;
  /** An element, since Leaflet would read a string as HTML. */
  draw: (members: Huddle<Item>["members"]) => HTMLElement;
  onTap?: (members: Huddle<Item>["members"]) => void;
}

export function pinElement(className: string, text = ""): HTMLElement {
  return Object.assign(document.createElement("span"), { className, textContent: text });
}

/**
 * Keeps one pin on each huddle in sight, so their number is bounded by the size of the screen and not of the
 * list. Returns what takes them away.
 */
export function showPins<Item>(
  map: L.Map,
  { items, placeOf, spacing, pane, draw, onTap }: Pins<Item>,
): () => void {
  const shown = new Map<Huddle<Item>, L.Marker>();
  let all: Huddle<Item>[] = [];
  let zoom: number | undefined;

  function update(): void {
    if (zoom !== map.getZoom()) all = huddles(items, placeOf, spacing / 2 ** (zoom = map.getZoom()));
    const sight = map.getBounds().pad(0.25);
    const wanted = new Set(all.filter(({ at }) => sight.contains(at)));
    for (const [huddle, marker] of shown) {
      if (wanted.delete(huddle)) continue;
      marker.remove();
      shown.delete(huddle);
    }
    for (const huddle of wanted) {
      const icon = L.divIcon({ html: draw(huddle.members), className: "pin", iconSize: [0, 0] });
      // The table is the keyboard's way to a lead: hundreds of stops here would only be in its way.
      const marker = L.marker(huddle.at, { icon, pane, keyboard: false, interactive: !!onTap });
      shown.set(huddle, marker.on("click", () => onTap?.(huddle.members)).addTo(map));
    }
  }

  update();
  map.on("moveend", update);
  return () => {
    map.off("moveend", update);
    for (const marker of shown.values()) marker.remove();
  };
}
