export interface Point {
  x: number;
  y: number;
}

export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** `top` is the least y, as in SVG. */
export function boundsOf(points: Iterable<Point>): Bounds {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The longest scale bar of 1, 2 or 5 times a power of ten that is at most `most`. */
export function roundLength(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((step) => step * power <= most) ?? 1);
}

/** An SVG path in whole units, each step relative to the last, which keeps the numbers short. */
export function pathData(lines: readonly (readonly Point[])[]): string {
  let path = "";
  for (const line of lines) {
    let last: Point | undefined;
    for (const point of line) {
      const [x, y] = [Math.round(point.x), Math.round(point.y)];
      if (!last) path += `M${x} ${y}`;
      else if (x !== last.x || y !== last.y) path += `l${x - last.x} ${y - last.y}`;
      last = { x, y };
    }
  }
  return path;
}
