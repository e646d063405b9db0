/** Everything here is in pixels from the map's top left corner. */
export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Placeable extends Size {
  /** Of the labels that share a key, only the first that fits is shown. */
  key: string;
  /** What it may stand beside, the best first. */
  spots: readonly Point[];
  /** How far from its spot it may stand, the nearest first. */
  reaches: readonly number[];
  /** How far it keeps from the labels that were placed before it. */
  room: number;
}

export interface Placed<Label> {
  label: Label;
  spot: Point;
  box: Box;
}

/** Right, left, above, below, and then the corners. */
// prettier-ignore
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]] as const;

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom + gap && b.top < a.bottom + gap;
}

function* placesFor<Label extends Placeable>(label: Label): Generator<Placed<Label>> {
  const { width, height, spots, reaches } = label;
  for (const reach of reaches)
    for (const spot of spots)
      for (const [across, down] of SIDES) {
        const step = reach / Math.hypot(across, down);
        const left = Math.round(spot.x + across * (step + width / 2) - width / 2);
        const top = Math.round(spot.y + down * (step + height / 2) - height / 2);
        yield { label, spot, box: { left, top, right: left + width, bottom: top + height } };
      }
}

/** Earlier labels win. One that has no place wholly in sight and clear of all else is left out. */
export function layOut<Label extends Placeable>(
  labels: Iterable<Label>,
  sight: Size,
  obstacles: readonly Box[],
  most: number,
): Placed<Label>[] {
  const placed: Placed<Label>[] = [];
  const keys = new Set<string>();
  const isFree = ({ box, label }: Placed<Label>): boolean =>
    box.left >= 0 &&
    box.top >= 0 &&
    box.right <= sight.width &&
    box.bottom <= sight.height &&
    !placed.some((other) => overlap(box, other.box, label.room)) &&
    !obstacles.some((other) => overlap(box, other));
  for (const label of labels) {
    if (placed.length === most) break;
    if (keys.has(label.key)) continue;
    for (const place of placesFor(label)) {
      if (!isFree(place)) continue;
      placed.push(place);
      keys.add(label.key);
      break;
    }
  }
  return placed;
}
