import { gap } from "../../model/geometry/crop-picture";
import type { Xy } from "../../model/geometry/picture";

/** Each end is compared with every other, so a sheet with more lines than this gets no rings. */
const MOST_LINES = 1500;

export interface Ring {
  points: Xy[];
  /** The length of the straight pieces that had to be added between its lines. */
  bridged: number;
}

/** Joins lines into rings, going from each end to the nearest free one until the ring's own start is nearest. */
export function ringsOf(lines: readonly Xy[][]): Ring[] {
  if (lines.length > MOST_LINES) return [];
  const free = new Set(lines);
  const rings: Ring[] = [];
  for (const first of free) {
    free.delete(first);
    const pieces = [first];
    let bridged = 0;
    for (let end; (end = pieces.at(-1)?.at(-1));) {
      let nearest: { line?: Xy[]; isBackwards?: boolean; span: number } = { span: gap(end, first[0] ?? end) };
      for (const line of free) {
        const [toStart, toEnd] = [gap(end, line[0] ?? end), gap(end, line.at(-1) ?? end)];
        const span = Math.min(toStart, toEnd);
        if (span < nearest.span) nearest = { line, isBackwards: toEnd < toStart, span };
      }
      bridged += nearest.span;
      if (!nearest.line) break;
      free.delete(nearest.line);
      pieces.push(nearest.isBackwards ? nearest.line.toReversed() : nearest.line);
    }
    rings.push({ points: pieces.flat(), bridged });
  }
  return rings;
}
