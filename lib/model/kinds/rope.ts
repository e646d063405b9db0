import type { Qm } from "../qm/qm";
import { mentionsOf } from "./kinds";
import { isDenied, plain, vocabulary } from "./vocabulary";

/** The rope that a description mentions. Lengths are in metres; of a range, the longer. */
export interface Rope {
  pitches: number[];
  /** Lengths of rope that it asks for. */
  ropes: number[];
}

const METRES_PER_FOOT = 0.3048;
/** `p20`, `p10-15`, or a length with its unit. */
const LENGTHS =
  /(?<![\w.])(?:p ?(?:\d{1,3}[-/])?(?<shorthand>\d{1,3})m?|(?<amount>\d{1,3}(?:[.,]\d)?)\+? ?(?<unit>m|metres?|meters?|ft|feet))\b\+?/g;
/** How many words may stand between a length and its pitch: "20m wet draughting pitch". */
const REACH = 4;
/** A length is not of a pitch in another sentence, nor of one that it only leads to. */
const APART = /[;!]|\.(?!\d)| and (?!\d)| (?:then|to|into|after|crawl|passage|climb|traverse|apres|puis) /;

interface Span {
  start: number;
  end: number;
}

function spanOf({ index, 0: words }: RegExpExecArray): Span {
  return { start: index, end: index + words.length };
}

/** How many words and commas stand between the two, or Infinity where they cannot be of one thing. */
function wordsBetween(text: string, a: Span, b: Span): number {
  const between = text.slice(Math.min(a.end, b.end), Math.max(a.start, b.start));
  return APART.test(between) ? Infinity : (between.match(/\b[a-z]+|,/g)?.length ?? 0);
}

/** Null where it mentions no pitch and no rope. With both lists empty, it gives no length. */
export function ropeOf({ description }: Pick<Qm, "description">): Rope | null {
  const text = plain(description);
  const { rope, otherMeasures } = vocabulary();
  const pitches = mentionsOf("pitch", text).map(spanOf);
  const ropes = [...text.matchAll(rope)].map(spanOf).filter(({ start, end }) => !isDenied(text, start, end));
  if (pitches.length + ropes.length === 0) return null;

  const found: Rope = { pitches: [], ropes: [] };
  for (const match of text.matchAll(LENGTHS)) {
    const length = spanOf(match);
    const { shorthand, amount = "", unit = "" } = match.groups ?? {};
    const metres = Math.ceil(
      Number(shorthand ?? amount.replace(",", ".")) * (unit.startsWith("f") ? METRES_PER_FOOT : 1),
    );
    const distanceTo = (spans: Span[]): number =>
      Math.min(...spans.map((span) => wordsBetween(text, span, length)));
    const isOwnPitch = pitches.some(({ start, end }) => start < length.end && end > length.start);
    const isOtherMeasure = shorthand !== undefined || otherMeasures.test(text.slice(length.end));
    if (isOwnPitch) found.pitches.push(metres);
    else if (isOtherMeasure) continue;
    else if (distanceTo(ropes) <= 1 && distanceTo(ropes) < distanceTo(pitches)) found.ropes.push(metres);
    else if (distanceTo(pitches) <= REACH) found.pitches.push(metres);
  }
  return found;
}
