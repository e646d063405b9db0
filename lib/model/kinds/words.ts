import type { Kind } from "./kind";

/**
 * What a language's cavers write of a lead. Each entry is the source of a regular expression for whole words, in lower
 * case and without accents. Keep every repeat bounded, so that no description is slow to read.
 */
export interface KindWords {
  kinds: Record<Kind, string[]>;
  /** Holds a kind's word, and is none of it: "passage ends" is no passage to go along. These are passed over. */
  lookalikes: string[];
  /** Denies what follows within a few words: "no", "pas de". */
  denials: string[];
  /** Denies what stands just before it: "draught not felt". */
  deniedAfter: string[];
  /** Makes the pitch, traverse or dig that follows a mere landmark: "far side of". */
  landmarks: string[];
  /** Makes what stands just before it one: "pitch head". */
  landmarksAfter: string[];
  /** Shows that the landmark itself has yet to be passed: "below an undropped pitch". */
  unpassed: string[];
  /** Those of the `landmarks` that lead past it all the same: "across an undropped pitch". */
  acrossFrom: string[];
  /** Rope, and what is rigged with it. */
  rope: string[];
  /** Shows that the length before it is not a depth: "2m wide". */
  otherMeasures: string[];
  /** Says that somebody has since been there. */
  done: string[];
  /** Takes that back: "but didn't get to the end". */
  notDone: string[];
}

/** Such as `20m`, `5-10 m` and `20m+`, with the blank after it. */
export const LENGTH = String.raw`~?\d{1,3}(?:[.,]\d)?(?: ?- ?\d{1,3})?\+? ?(?:m|metres?|meters?|ft)\+? `;
