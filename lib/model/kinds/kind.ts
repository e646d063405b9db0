/** What a lead is, and so what it takes. The keys are public, and a QM gives them in this order. */
export const KINDS = [
  "pitch",
  "climb",
  "traverse",
  "horizontal",
  "tight",
  "dig",
  "water",
  "draught",
] as const;

export type Kind = (typeof KINDS)[number];

/** Kinds as one number, with a bit for each by its place in `KINDS`. It is stored, so a new kind goes last. */
export function bitsOf(kinds: readonly Kind[]): number {
  return kinds.reduce((bits, kind) => bits | (1 << KINDS.indexOf(kind)), 0);
}

export function kindsInBits(bits: number): Kind[] {
  return KINDS.filter((kind) => bits & bitsOf([kind]));
}
