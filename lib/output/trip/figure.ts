import type { Words } from "../../base/words/words";
import { placeLabels } from "../drawing/labels";
import { type Bounds, boundsOf, distance, pathData, type Point, roundLength } from "../drawing/scale";
import { type Markup, markup } from "../../base/markup";
import type { Position } from "../../model/geometry/geometry";

/** Paths have whole coordinates, so a unit is small: about 0.05 mm on paper. */
const MARGIN = 150;
const STRIP = 100;
const LETTER_WIDTH = 32;
/** A lone lead is shown with this many metres of cave around it. */
const LEAST_SPAN = 80;

export interface View {
  width: number;
  height: number;
  /** Units to the metre. */
  scale: number;
  project(position: Position): Point;
}

export interface Figure {
  title: string;
  view: View;
  northArrow: boolean;
  /** Passage in thin grey, and passage at other levels, fainter still. */
  passage: readonly Position[][];
  faint?: readonly Position[][];
  ways: readonly Position[][];
  /** Parts of the way that pass over or under the leads, dotted so that they are not taken for junctions. */
  approach?: readonly Position[][];
  entrances: readonly { name: string; position: Position }[];
  leads: readonly { number: number; position: Position }[];
  labelRadius: number;
  /** Another figure's view, to outline on this one. */
  outline?: Bounds;
}

/** The largest view that holds all of `shown`. `flatten` gives metres right and down. */
export function fitView(
  shown: readonly Position[],
  flatten: (position: Position) => Point,
  width: number,
  height: number,
): View {
  const { left, right, top, bottom } = boundsOf(shown.map(flatten));
  const scale = Math.min(
    (width - 2 * MARGIN) / Math.max(right - left, LEAST_SPAN),
    (height - 2 * MARGIN - STRIP) / Math.max(bottom - top, LEAST_SPAN),
  );
  const project = (position: Position): Point => {
    const { x, y } = flatten(position);
    return {
      x: width / 2 + (x - (left + right) / 2) * scale,
      y: height / 2 + (y - (top + bottom) / 2) * scale,
    };
  };
  return { width, height, scale, project };
}

function inView(lines: readonly Position[][], view: View): Point[][] {
  return lines
    .map((line) => line.map(view.project))
    .filter((line) => {
      const { left, right, top, bottom } = boundsOf(line);
      return right >= 0 && left <= view.width && bottom >= 0 && top <= view.height;
    });
}

/** Points along the lines, since a label can cover a long leg without covering either end. */
function dotted(lines: readonly Point[][], spacing = 25): Point[] {
  const dots = new Map<string, Point>();
  for (const line of lines) {
    line.forEach((to, index) => {
      const from = line[index - 1] ?? to;
      const count = Math.max(1, Math.ceil(distance(from, to) / spacing));
      for (let step = 1; step <= count; step++) {
        const [x, y] = [from.x + ((to.x - from.x) * step) / count, from.y + ((to.y - from.y) * step) / count];
        dots.set(`${Math.round(x / spacing)} ${Math.round(y / spacing)}`, { x, y });
      }
    });
  }
  return [...dots.values()];
}

function rounded({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

function leadMarks({ view, leads, labelRadius: radius }: Figure, keepClear: Point[]): Markup {
  const inset = radius + 10;
  const within = {
    left: inset,
    right: view.width - inset,
    top: STRIP + radius,
    bottom: view.height - STRIP - radius,
  };
  const marks = leads.map(({ number, position }) => ({ number, at: rounded(view.project(position)) }));
  const placed = placeLabels(marks, { within, radius, keepClear }).map((mark) => ({
    ...mark,
    label: rounded(mark.label),
  }));
  return markup`<path d="${pathData(placed.map(({ at, label }) => [at, label]))}" stroke="#000" stroke-width="5"/>
${placed.map(({ at }) => markup`<circle cx="${at.x}" cy="${at.y}" r="${radius / 3.2}" fill="#fff" stroke="#000" stroke-width="8"/>`)}
${placed.map(
  ({ number, label: { x, y } }) =>
    markup`<g class="lead-label"><circle cx="${x}" cy="${y}" r="${radius}"/><text x="${x}" y="${y}" dy=".35em" font-size="${radius * 1.3}" fill="#fff" text-anchor="middle">${number}</text></g>`,
)}`;
}

/** An entrance's triangle, and its name at the corner where it hides least of the way. */
function entranceMark(
  name: string,
  { x, y }: Point,
  view: View,
  way: Point[],
): { mark: Markup; line: Point[] } {
  const width = LETTER_WIDTH * name.length;
  const corners = [-60, 60].flatMap((down) =>
    [x + 30, x - 30 - width].map((left) => ({ x: left, y: y + down })),
  );
  const cost = (start: Point): number =>
    start.x < 0 || start.x + width > view.width
      ? Infinity
      : way.filter((dot) => Math.abs(dot.y - start.y) < 45 && dot.x > start.x && dot.x < start.x + width)
          .length;
  const start = corners.reduce((best, corner) => (cost(corner) < cost(best) ? corner : best));
  return {
    mark: markup`<path d="M${x} ${y - 40}l36 62h-72z" stroke="#fff" stroke-width="6"/>
<text x="${start.x + width / 2}" y="${start.y}" dy=".35em" text-anchor="middle" class="haloed">${name}</text>`,
    line: [start, { x: start.x + width, y: start.y }],
  };
}

function furniture({ title, view: { width, height, scale }, northArrow }: Figure, words: Words): Markup {
  const metres = roundLength(width / 3 / scale);
  const bar = Math.round(metres * scale);
  return markup`<text x="30" y="75" class="haloed">${title}</text>
<path class="scale-bar" d="M30 ${height - 60}v25h${bar}v-25" fill="none" stroke="#000" stroke-width="9"/>
<text x="${bar + 55}" y="${height - 30}" class="haloed">${words.t("picture.scale", { length: metres })}</text>
${northArrow && markup`<path d="M${width - 55} 18l28 85l-28-22l-28 22z"/><text x="${width - 92}" y="75" text-anchor="end" class="haloed">${words.t("place.compass.N")}</text>`}`;
}

/** One drawing of the sheet, in black and grey. */
export function drawFigure(figure: Figure, words: Words): Markup {
  const { view, outline } = figure;
  const ways = inView(figure.ways, view);
  const approach = inView(figure.approach ?? [], view);
  const wayDots = dotted([...ways, ...approach]);
  const entrances = figure.entrances
    .map(({ name, position }) => ({ name, at: rounded(view.project(position)) }))
    .filter(({ at }) => at.x > 0 && at.x < view.width && at.y > 0 && at.y < view.height)
    .map(({ name, at }) => entranceMark(name, at, view, wayDots));
  const line = (lines: Point[][], colour: string, width: number): Markup =>
    markup`<path d="${pathData(lines)}" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
  return markup`<svg viewBox="0 0 ${view.width} ${view.height}" role="img" aria-label="${figure.title}" font-size="56" font-weight="700" stroke-linejoin="round" stroke-linecap="round">
${line(inView(figure.faint ?? [], view), "#bbb", 3)}${line(inView(figure.passage, view), "#666", 5)}
<g stroke-dasharray="1 22">${line(approach, "#000", 14)}</g>
${line(ways, "#fff", 26)}<g class="way">${line(ways, "#000", figure.labelRadius / 3.6)}</g>
${outline ? markup`<path d="M${outline.left} ${outline.top}H${outline.right}V${outline.bottom}H${outline.left}z" fill="none" stroke="#000" stroke-width="5" stroke-dasharray="20 20"/>` : false}
${entrances.map(({ mark }) => mark)}
${furniture(figure, words)}${leadMarks(figure, [...wayDots, ...dotted(entrances.map(({ line }) => line))])}</svg>`;
}
