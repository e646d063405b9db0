import { boundsOf, distance, type Point, roundLength } from "../../drawing/scale";
import { UNITS_PER_METRE } from "../plan-drawing";
import { element } from "./element";
import { words } from "./words";

/** In pixels: a finger that moves less has tapped. */
const TAP = 8;
const MARGIN = 50;
/** Plan units to the pixel. */
const CLOSEST = 0.2;
const CLOSEST_FIT = 1;

/** Makes the plan pan and zoom. `onTap` is given a point of the screen. Returns a function that brings points into view. */
export function panAndZoom(svg: SVGSVGElement, onTap: (point: Point) => void): (points: Point[]) => void {
  const { x, y, width: side } = svg.viewBox.baseVal;
  let centre: Point;
  let pixel: number;

  const wholePixel = (): number => side / Math.max(1, Math.min(svg.clientWidth, svg.clientHeight));

  function draw(): void {
    const [width, height] = [svg.clientWidth * pixel, svg.clientHeight * pixel];
    const [left, top] = [centre.x - width / 2, centre.y - height / 2];
    const metres = roundLength((120 * pixel) / UNITS_PER_METRE);
    svg.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    svg.style.setProperty("--pixel", String(pixel));
    element("#key").setAttribute("transform", `translate(${left} ${top + height})`);
    element("#bar").setAttribute("d", `M10-15v5h${(metres * UNITS_PER_METRE) / pixel}v-5`);
    element("#bar-length").textContent = words.t("place.metres", { length: metres });
  }

  function showAll(): void {
    [centre, pixel] = [{ x: x + side / 2, y: y + side / 2 }, wholePixel()];
    draw();
  }

  /** Magnifies, and takes what was under one point of the screen to another. By default both are the middle. */
  function move(factor: number, from?: Point, to = from): void {
    const box = svg.getBoundingClientRect();
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const next = Math.min(Math.max(pixel / factor, CLOSEST), 4 * wholePixel());
    for (const axis of ["x", "y"] as const)
      centre[axis] +=
        ((from ?? middle)[axis] - middle[axis]) * pixel - ((to ?? middle)[axis] - middle[axis]) * next;
    pixel = next;
    draw();
  }

  const fingers = new Map<number, Point>();
  let travelled = 0;
  const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

  svg.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    svg.setPointerCapture(event.pointerId);
    travelled = fingers.size === 0 ? 0 : Infinity;
    fingers.set(event.pointerId, pointOf(event));
  });
  svg.addEventListener("pointermove", (event) => {
    const [from, to] = [fingers.get(event.pointerId), pointOf(event)];
    if (!from) return;
    const other = [...fingers.values()].find((finger) => finger !== from);
    fingers.set(event.pointerId, to);
    travelled += distance(from, to);
    move(other ? Math.max(1, distance(other, to)) / Math.max(1, distance(other, from)) : 1, from, to);
  });
  svg.addEventListener("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && travelled < TAP) onTap(pointOf(event));
  });
  svg.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  svg.addEventListener("click", (event) => event.preventDefault());
  svg.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      move(2 ** (-event.deltaY / 300), pointOf(event));
    },
    { passive: false },
  );
  element("#in").addEventListener("click", () => move(2));
  element("#out").addEventListener("click", () => move(0.5));
  element("#fit").addEventListener("click", showAll);
  new ResizeObserver(() => svg.isConnected && draw()).observe(svg.parentElement ?? svg);
  svg.classList.add("live");
  showAll();

  return (points) => {
    const { left, right, top, bottom } = boundsOf(points);
    centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
    pixel = Math.max(
      (right - left) / (svg.clientWidth - 2 * MARGIN),
      (bottom - top) / (svg.clientHeight - 2 * MARGIN),
      CLOSEST_FIT,
    );
    draw();
  };
}
