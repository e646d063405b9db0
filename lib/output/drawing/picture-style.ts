import type { AreaKind, LineKind, SymbolKind } from "../../model/geometry/picture";

export const GROUND = "#e6e4de";
export const INK = "#111";
export const LEAD_COLOUR = "#c4001a";
export const STATION_COLOUR = "#8a4b00";
const WATER = "#0b62b8";
const GREY = "#777";

export interface LineStyle {
  colour: string;
  /** In pixels at full size, like `dashes`. */
  width: number;
  dashes?: readonly [number, number];
  /** The length of the ticks along its left side. */
  ticks?: number;
  arrowhead?: boolean;
  /** Left out of a thumbnail. */
  isDetail?: boolean;
}

/** In the order of drawing. Kinds differ in more than colour, because sheets are printed in black and white. */
export const LINE_STYLES: Record<LineKind, LineStyle> = {
  splay: { colour: "#999", width: 0.8 },
  "faint-leg": { colour: "#b98d5a", width: 0.8, isDetail: true },
  other: { colour: GREY, width: 0.8, isDetail: true },
  rock: { colour: "#555", width: 1 },
  ceiling: { colour: "#444", width: 1.2, dashes: [6, 5] },
  water: { colour: WATER, width: 1.6, arrowhead: true },
  step: { colour: "#333", width: 1.1, ticks: 4 },
  pit: { colour: "#6a1b9a", width: 1.8, ticks: 7 },
  rope: { colour: "#00695c", width: 1.4, dashes: [1, 3] },
  arrow: { colour: "#555", width: 0.8, arrowhead: true, isDetail: true },
  "presumed-wall": { colour: INK, width: 1.8, dashes: [5, 6] },
  wall: { colour: INK, width: 2.2 },
  leg: { colour: INK, width: 2 },
  "highlighted-leg": { colour: WATER, width: 4.5 },
};

/** In the order of drawing. */
export const AREA_FILLS: Record<AreaKind, string> = {
  passage: "#fff",
  width: "#d8c8a8",
  rocks: "#f5edda",
  ice: "#dff1f5",
  water: "#9ccbf2",
};

export const QUESTION_MARK = "M-3-3a3 3 0 1 1 4 3l-1 1.5M0 5v.2";

export interface SymbolStyle {
  /** About 16 pixels across, centred on 0, 0, and pointing up. */
  path: string;
  colour: string;
  isDetail?: boolean;
}

export const SYMBOL_STYLES: Record<SymbolKind, SymbolStyle> = {
  blocks: { path: "M-7 4l1-8 7-2 2 7zM3-2l5 2-2 7-7-2", colour: "#555" },
  pebbles: {
    path: "M-5 1a2 1 0 1 0 0-.1M1-2a2 1 0 1 0 0-.1M0 4a2 1 0 1 0 0-.1",
    colour: GREY,
    isDetail: true,
  },
  sediment: { path: "M-3 2h.5M3 2h.5M0-3h.5", colour: GREY, isDetail: true },
  formation: { path: "M-3-5l3 4 3-4M0-1v6", colour: GREY, isDetail: true },
  ice: { path: "M0-5v10M-4-3l8 6M4-3l-8 6", colour: WATER, isDetail: true },
  water: { path: "M-7-2q2-3 4 0t4 0 4 0M-7 3q2-3 4 0t4 0 4 0", colour: WATER },
  "water-flow": { path: "M0 10q4-3 0-6t0-6v-8m-3 5l3-5 3 5", colour: WATER },
  draught: { path: "M0 7v-17m-4 5l4-5 4 5M0 7l4 4M0 3l4 4", colour: "#00695c" },
  slope: { path: "M0 8v-16m-3 5l3-5 3 5", colour: GREY, isDetail: true },
  entrance: { path: "M0-8l6 14h-12z", colour: INK },
  "other-lead": { path: QUESTION_MARK, colour: LEAD_COLOUR, isDetail: true },
};
