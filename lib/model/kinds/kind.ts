/** What a lead is, and so what it takes. The keys are public, and a QM gives them in this order. */
export const KIND_MEANINGS = {
  pitch: "a drop to go down on a rope",
  climb: "a climb, an aven, or a way on high up",
  traverse: "a traverse to reach it",
  horizontal: "a passage to walk or crawl along",
  tight: "narrow, low or a squeeze",
  dig: "needs digging or widening",
  water: "wet, or has a stream or a sump",
  draught: "has a draught",
} as const;

export type Kind = keyof typeof KIND_MEANINGS;

export const KINDS = Object.keys(KIND_MEANINGS) as Kind[];

/** Kinds as one number, with a bit for each by its place in `KINDS`. It is stored, so a new kind goes last. */
export function bitsOf(kinds: readonly Kind[]): number {
  return kinds.reduce((bits, kind) => bits | (1 << KINDS.indexOf(kind)), 0);
}

export function kindsInBits(bits: number): Kind[] {
  return KINDS.filter((kind) => bits & bitsOf([kind]));
}
