import { type Markup, markup } from "../../base/markup";
import type { Code } from "../../base/words/phrase";
import { translated } from "../../base/words/translations";
import type { Words } from "../../base/words/words";
import { type Picture, type PictureView, stepAlong, type Xy } from "../../model/geometry/picture";
import {
  AREA_FILLS,
  GROUND,
  INK,
  LEAD_COLOUR,
  LINE_STYLES,
  type LineStyle,
  QUESTION_MARK,
  STATION_COLOUR,
  SYMBOL_STYLES,
} from "./picture-style";
import { boxAround, placeTexts, rowsOf, widthOf } from "./picture-texts";
import { type Bounds, distance, pathData, type Point, roundLength } from "./scale";

export type PictureSize = "thumb" | "full";

export interface PictureOptions {
  size: PictureSize;
  /** What a screen reader says. By default, `describePicture`. */
  title?: string;
}

/** Both sizes are drawn in a square of this many units. */
const SIDE = 360;

/** `pixels` is the side that it is meant to be shown at, and `weight` thickens what would then be too fine. */
export const PICTURE_SIZES = {
  thumb: { pixels: 96, weight: 2.3, textHeight: 36 },
  full: { pixels: SIDE, weight: 1, textHeight: 13 },
} as const;

/** A thumbnail has room for a few letters only, and is taken for a plan unless it says otherwise. */
const SHORT_VIEW_NAMES: Record<PictureView, Code | null> = {
  plan: null,
  elevation: "picture.shortElevation",
  extended: "picture.shortElevation",
  section: "picture.shortSection",
};

/** The top of the page is `N` here, also where north is not known to be there. */
const EIGHTHS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"] as const;

const LEAD_RADIUS = 9;
const LEAD_ARROW = 26;
const TICK_SPACING = 8;

/** A picture on its way to the page. */
interface Sheet {
  picture: Picture;
  size: PictureSize;
  words: Words;
  weight: number;
  /** Units to the metre. */
  scale: number;
  place(point: Xy): Point;
}

/** Such as "Plan around the lead, 30 m across. The lead lies to the north-east." */
export function describePicture({ view, reach, toScale, northUp, heading }: Picture, words: Words): string {
  const values = { view: words.t(`picture.view.${view}`), across: Math.round(2 * reach) };
  const shown = words.t(toScale ? "picture.aroundToScale" : "picture.around", values);
  if (heading === null) return shown;
  const eighth = EIGHTHS[Math.round(heading / 45) % 8] ?? "N";
  return `${shown} ${words.t(northUp ? "picture.liesByCompass" : "picture.liesOnPage", { eighth })}`;
}

function viewName({ picture: { view }, size, words }: Sheet): string {
  const code: Code | null = size === "full" ? `picture.view.${view}` : SHORT_VIEW_NAMES[view];
  return code ? words.t(code) : "";
}

function entriesOf<Key extends string, Value>(record: Record<Key, Value>): [Key, Value][] {
  return Object.entries(record) as [Key, Value][];
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

function ticksOf(line: readonly Point[], length: number, spacing: number): Point[][] {
  const ticks: Point[][] = [];
  let next = spacing / 2;
  line.forEach((to, index) => {
    const from = line[index - 1] ?? to;
    // Only an uncropped line is longer than the square, and its ticks would be without number.
    const span = distance(from, to);
    if (!(span < 2 * SIDE)) return;
    const [dx, dy] = [(to.x - from.x) / span, (to.y - from.y) / span];
    for (; next < span; next += spacing) {
      const foot = { x: from.x + dx * next, y: from.y + dy * next };
      ticks.push([foot, { x: foot.x + dy * length, y: foot.y - dx * length }]);
    }
    next -= span;
  });
  return ticks;
}

function arrowheadOf(line: readonly Point[], length: number): Point[] {
  const [from, tip] = line.slice(-2);
  if (!from || !tip) return [];
  const back = Math.atan2(from.y - tip.y, from.x - tip.x);
  const barb = (turn: number): Point => ({
    x: tip.x + length * Math.cos(back + turn),
    y: tip.y + length * Math.sin(back + turn),
  });
  return [barb(-0.5), tip, barb(0.5)];
}

function strokes(
  lines: Point[][],
  { colour, width, dashes, ticks, arrowhead }: LineStyle,
  weight: number,
): Markup {
  const marks = lines.flatMap((line) => [
    ...(ticks ? ticksOf(line, ticks * weight, TICK_SPACING * weight) : []),
    ...(arrowhead ? [arrowheadOf(line, 6 * weight)] : []),
  ]);
  const dashed =
    dashes && markup` stroke-dasharray="${dashes.map((dash) => tenths(dash * weight)).join(" ")}"`;
  return markup`<path d="${pathData([...lines, ...marks])}" stroke="${colour}" stroke-width="${tenths(width * weight)}"${dashed ?? false}/>`;
}

function drawAreas({ picture, place }: Sheet): Markup[] {
  return entriesOf(AREA_FILLS).flatMap(([kind, fill]) =>
    picture.areas
      .filter((area) => area.kind === kind)
      .map(
        ({ rings }) => markup`<path d="${pathData(rings.map((ring) => ring.map(place)))}" fill="${fill}"/>`,
      ),
  );
}

function drawLines({ picture, place, size, weight }: Sheet): Markup[] {
  return entriesOf(LINE_STYLES).flatMap(([kind, style]) => {
    const lines = picture.lines.filter((line) => line.kind === kind).map(({ points }) => points.map(place));
    const isShown = lines.length > 0 && (size === "full" || !style.isDetail);
    return isShown ? [strokes(lines, style, weight)] : [];
  });
}

function transformOf({ x, y }: Point, heading: number, scale: number): string {
  return `translate(${x} ${y})${heading === 0 ? "" : `rotate(${heading})`}${scale === 1 ? "" : `scale(${scale})`}`;
}

function drawSymbols({ picture, place, size, weight }: Sheet): Markup[] {
  return picture.symbols.flatMap(({ kind, at, heading = 0 }) => {
    const { path, colour, isDetail } = SYMBOL_STYLES[kind];
    if (isDetail && size === "thumb") return [];
    return markup`<path d="${path}" stroke="${colour}" transform="${transformOf(place(at), heading, weight)}"/>`;
  });
}

function drawStations({ picture, place, size }: Sheet): Markup | false {
  if (size === "thumb" || picture.stations.length === 0) return false;
  const dots = picture.stations.map(({ at }) => `${pathData([[place(at)]])}h0`).join("");
  return markup`<path d="${dots}" stroke="${STATION_COLOUR}" stroke-width="5"/>`;
}

/** A question mark on a disc, with a pointer where the way is known. */
function drawLead({ picture: { heading }, place, weight }: Sheet): Markup {
  const pointer =
    heading !== null && markup`<path d="M0-${LEAD_ARROW}l8 14h-16z" transform="rotate(${heading})"/>`;
  return markup`<g transform="${transformOf(place([0, 0]), 0, weight)}" fill="${LEAD_COLOUR}" stroke="#fff" stroke-width="1.5">${pointer}<circle r="${LEAD_RADIUS}"/><path d="${QUESTION_MARK}" fill="none" stroke-width="2"/></g>`;
}

function leadRoom({ picture: { heading }, place }: Sheet): Bounds[] {
  const { x, y } = place([0, 0]);
  const [right, up] = heading === null ? [0, 0] : stepAlong(heading);
  return [0, LEAD_ARROW / 2, LEAD_ARROW].map((along) =>
    boxAround({ x: x + right * along, y: y - up * along }, 2 * LEAD_RADIUS + 2),
  );
}

/** Characters that XML cannot hold would make the whole picture unreadable as a file. */
function showable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

interface Caption {
  text: string;
  at: Point;
  height: number;
  colour: string;
}

/** The view's name, the scale bar and north. */
function furnitureOf(sheet: Sheet): {
  marks: Markup;
  captions: Caption[];
  room: Bounds[];
} {
  const { picture, size, scale, weight, words } = sheet;
  const height = PICTURE_SIZES[size].textHeight;
  const [margin, top, bottom] = [8, 6 + height / 2, SIDE - 6 - height / 2];
  const caption = (text: string, left: number, y: number): Caption => ({
    text,
    at: { x: Math.round(left + widthOf(text, height) / 2), y: Math.round(y) },
    height,
    colour: INK,
  });
  const captions = [caption(viewName(sheet), margin, top)];
  const lines: Point[][] = [];
  if (picture.toScale) {
    const metres = roundLength(SIDE / 3 / scale);
    const [end, foot] = [margin + metres * scale, SIDE - margin];
    const bar: Xy[] = [
      [margin, foot - 5 * weight],
      [margin, foot],
      [end, foot],
      [end, foot - 5 * weight],
    ];
    lines.push(bar.map(([x, y]) => ({ x, y })));
    captions.push(caption(words.t("picture.scale", { length: metres }), end + 6, bottom));
  } else if (size === "full") captions.push(caption(words.t("picture.noScale"), margin, bottom));
  if (picture.northUp && size === "full") {
    const needle = [30, 6].map((y) => ({ x: SIDE - 12, y }));
    lines.push(needle, arrowheadOf(needle, 9));
    captions.push(caption(words.t("place.compass.N"), SIDE - 28, top + 8));
  }
  return {
    marks: strokes(lines, { colour: INK, width: 1.5 }, weight),
    captions: captions.filter(({ text }) => text !== ""),
    room: [
      { left: 0, right: SIDE / 3, top: SIDE - height - 6, bottom: SIDE },
      ...captions.map(({ text, at }) => boxAround(at, widthOf(text, height) + 12, height + 4)),
    ],
  };
}

function namesOf(sheet: Sheet, taken: Bounds[]): Caption[] {
  const { picture, place, size, words } = sheet;
  if (size === "thumb") return [];
  const wanted = [
    ...picture.labels.map((label) => ({
      at: label.at,
      text: "phrase" in label ? words.say(label.phrase) : translated(label.text, label.translations, words),
      height: 12,
      colour: INK,
      isBeside: false,
    })),
    ...picture.stations.map((name) => ({ ...name, height: 11, colour: STATION_COLOUR, isBeside: true })),
  ]
    .filter(({ text }) => text !== "")
    .map((each) => ({ ...each, at: place(each.at) }));
  return placeTexts(wanted, SIDE, [...taken, ...leadRoom(sheet)]);
}

function drawCaption({ text, at: { x, y }, height, colour }: Caption): Markup[] {
  return rowsOf(text).map((row, index, { length }) => {
    const baseline = Math.round(y + (index - (length - 1) / 2 + 0.35) * height);
    return markup`<text x="${x}" y="${baseline}" font-size="${height}" fill="${colour}">${showable(row)}</text>`;
  });
}

/** A square SVG that needs no style sheet and has no ids, so it serves inline, as a file and on paper. */
export function pictureSvg(picture: Picture, { size, title }: PictureOptions, words: Words): Markup {
  const { pixels, weight } = PICTURE_SIZES[size];
  const { centre, reach } = picture;
  const scale = SIDE / (2 * reach);
  const place = ([x, y]: Xy): Point => ({
    x: Math.round(SIDE / 2 + (x - centre[0]) * scale),
    y: Math.round(SIDE / 2 - (y - centre[1]) * scale),
  });
  const sheet = { picture, size, words, weight, scale, place };
  const { marks, captions, room } = furnitureOf(sheet);
  const texts = [...captions, ...namesOf(sheet, room)].map(drawCaption);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIDE} ${SIDE}" width="${pixels}" height="${pixels}" role="img" aria-label="${showable(title ?? describePicture(picture, words))}" fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round"><path d="M0 0h${SIDE}v${SIDE}H0z" fill="${GROUND}"/>${drawAreas(sheet)}${drawSymbols(sheet)}${drawLines(sheet)}${drawStations(sheet)}${marks}<g font-family="sans-serif" text-anchor="middle" stroke="#fff" stroke-width="${tenths(3 * weight)}" paint-order="stroke">${texts}</g>${drawLead(sheet)}</svg>`;
}
