export interface Random {
  /** A whole number from 0 up to, and without, `count`. */
  below(count: number): number;
  among<T>(choices: readonly T[]): T;
}

/** The same numbers for the same seed, so that two runs of the benchmark do the same work. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, among: (choices) => choices[below(choices.length)]! };
}
