import type { Bounds, Point } from "./scale";

/** A letter's usual width, as a share of its height. */
const LETTER_WIDTH = 0.58;

export interface WantedText {
  text: string;
  at: Point;
  height: number;
  /** A station's name stands beside its mark; a label stands on its spot if it can. */
  isBeside: boolean;
}

export function boxAround({ x, y }: Point, width: number, height = width): Bounds {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

export function widthOf(text: string, height: number): number {
  return text.length * height * LETTER_WIDTH;
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Moves each text to where it covers no earlier one and nothing `taken`, in a square. One with no such place is left out. */
export function placeTexts<Text extends WantedText>(
  texts: readonly Text[],
  side: number,
  taken: readonly Bounds[],
): Text[] {
  const boxes = [...taken];
  return texts.flatMap((wanted) => {
    const { text, at, height, isBeside } = wanted;
    const width = widthOf(text, height);
    const within = (value: number, size: number): number =>
      Math.round(Math.max(size / 2 + 2, Math.min(side - size / 2 - 2, value)));
    const shifts = isBeside
      ? [-0.6, 0.6].flatMap((down) => [1, -1].map((right) => [right * (width / 2 + 4), down * height]))
      : [0, -1.2, 1.2, -2.2, 2.2].map((down) => [0, down * height]);
    const spot = shifts
      .map(([right = 0, down = 0]) => ({ x: within(at.x + right, width), y: within(at.y + down, height) }))
      .find((centre) => !boxes.some((box) => overlap(box, boxAround(centre, width, height))));
    if (!spot) return [];
    boxes.push(boxAround(spot, width, height));
    return [{ ...wanted, at: spot }];
  });
}
