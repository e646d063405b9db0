import type { Phrase } from "../../base/words/phrase";
import type { Translations } from "../../base/words/translations";

/** Metres to the right of the lead, and up the page from it. */
export type Xy = readonly [x: number, y: number];

/** `section` is a drawing in no projection, which is nearly always a cross-section. */
export type PictureView = "plan" | "elevation" | "extended" | "section";

/** A `pit` or `step` drops to the left of the way that its line runs. A `ceiling` is a step or chimney overhead. */
export type LineKind =
  | "wall"
  | "presumed-wall"
  | "pit"
  | "step"
  | "ceiling"
  | "rock"
  | "water"
  | "rope"
  | "arrow"
  | "other"
  | "splay"
  | "faint-leg"
  | "leg"
  | "highlighted-leg";

/** `width` is passage as splays or cross-sections give it, which is only roughly its shape. */
export type AreaKind = "passage" | "width" | "water" | "ice" | "rocks";

export type SymbolKind =
  | "blocks"
  | "pebbles"
  | "sediment"
  | "formation"
  | "ice"
  | "water"
  | "water-flow"
  | "draught"
  | "slope"
  | "entrance"
  | "other-lead";

export interface PictureLine {
  kind: LineKind;
  points: Xy[];
}

export interface PictureArea {
  kind: AreaKind;
  /** Its outline, then any holes in it. */
  rings: Xy[][];
}

export interface PictureSymbol {
  kind: SymbolKind;
  at: Xy;
  /** In degrees clockwise from the top of the page. */
  heading?: number;
}

export interface PictureText {
  at: Xy;
  /** Empty for a station whose name is not to be shown. */
  text: string;
}

/** A drawing's own text, or words of ours, which are put into the reader's language when the picture is drawn. */
export type PictureLabel = (PictureText & { translations?: Translations }) | { at: Xy; phrase: Phrase };

/** The square of cave that a picture shows. */
export interface PictureWindow {
  centre: Xy;
  /** From the centre to each side. */
  reach: number;
}

/** The cave around one lead, which is at 0, 0. It is plain JSON. */
export interface Picture extends PictureWindow {
  view: PictureView;
  /** Whether north is known to be at the top. */
  northUp: boolean;
  /** False where the scale is not known, and the units are then not metres. */
  toScale: boolean;
  /** Which way the lead lies, in degrees clockwise from the top of the page. Null where nothing shows it. */
  heading: number | null;
  areas: PictureArea[];
  lines: PictureLine[];
  symbols: PictureSymbol[];
  /** Where there is no room for every text, labels go before stations, and earlier ones before later. */
  labels: PictureLabel[];
  stations: PictureText[];
}

/** The heading of a step across the page, in whole degrees clockwise from the top. */
export function headingOf([x, y]: Xy): number {
  return (Math.round((Math.atan2(x, y) * 180) / Math.PI) + 360) % 360;
}

/** A step of length 1 along a heading. */
export function stepAlong(heading: number): Xy {
  const radians = (heading * Math.PI) / 180;
  return [Math.sin(radians), Math.cos(radians)];
}
