import type { Bounds, Point } from "./scale";

/** A letter's usual width, as a share of its height. */
const LETTER_WIDTH = 0.58;

const LETTERS_IN_ROW = 24;
const MOST_ROWS = 3;
const ROW = new RegExp(`\\S.{0,${LETTERS_IN_ROW - 1}}(?!\\S)|\\S{${LETTERS_IN_ROW}}`, "gu");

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

/** A text broken between its words, and cut short if it is long. */
export function rowsOf(text: string): string[] {
  const rows = (text.match(ROW) ?? []).map((row) => row.trimEnd());
  return rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS - 1), `${rows[MOST_ROWS - 1]}…`] : rows;
}

export function widthOf(text: string, height: number): number {
  return Math.max(0, ...rowsOf(text).map(({ length }) => length)) * height * LETTER_WIDTH;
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
    const { text, at, isBeside } = wanted;
    const width = widthOf(text, wanted.height);
    const height = wanted.height * rowsOf(text).length;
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
