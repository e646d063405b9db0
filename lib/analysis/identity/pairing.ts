import { groupsBy, isTooLarge, type Key, type Sides } from "../../model/likeness/groups";
import type { Traits } from "../../model/likeness/traits";

/** A pair is made only if it scores more than this above the next best. */
const CLEAR_MARGIN = 0.1;

export interface Scored<T> {
  known: T;
  found: T;
  score: number;
}

/** The pairs in which each side is the other's best, by more than `margin`. */
export function clearBest<T>(pairs: readonly Scored<T>[], margin: number): Scored<T>[] {
  const ranked = pairs.toSorted((a, b) => b.score - a.score);
  const bestTwo = (side: "known" | "found"): Map<T, Scored<T>[]> => {
    const best = new Map<T, Scored<T>[]>();
    for (const pair of ranked) best.set(pair[side], [...(best.get(pair[side]) ?? []), pair].slice(0, 2));
    return best;
  };
  const wins = (pair: Scored<T>, [first, second]: Scored<T>[] = []): boolean =>
    first === pair && (!second || pair.score - second.score > margin);
  const [ofKnown, ofFound] = [bestTwo("known"), bestTwo("found")];
  return ranked.filter((pair) => wins(pair, ofKnown.get(pair.known)) && wins(pair, ofFound.get(pair.found)));
}

/** The pairs made so far. A lead is in one pair at most. */
export class Pairing {
  /** The known lead of each found one. */
  readonly pairs = new Map<Traits, Traits>();
  /** For each found lead that was left open, a known one that it may be. */
  readonly open = new Map<Traits, Traits>();
  private readonly taken = new Set<Traits>();

  pair(known: Traits, found: Traits): void {
    this.pairs.set(found, known);
    this.taken.add(known).add(found);
  }

  /** Leaves these leads to a person: weaker evidence could only guess which is which. */
  leaveOpen({ known, found }: Sides): void {
    for (const [index, traits] of found.entries()) {
      const likeliest = known.find(({ name }) => name === traits.name) ?? known[index] ?? known[0];
      if (likeliest) this.open.set(traits, likeliest);
    }
    for (const traits of [...known, ...found]) this.taken.add(traits);
  }

  left({ known, found }: Sides): Sides {
    return {
      known: known.filter((traits) => !this.taken.has(traits)),
      found: found.filter((traits) => !this.taken.has(traits)),
    };
  }

  /** Pairs leads that share a key, in order, where both sides have as many or the key makes them copies of one lead. */
  byKey(sides: Sides, key: Key, { copies = false } = {}): void {
    for (const { known, found } of groupsBy(this.left(sides), key)) {
      // A lead that is in the files now comes before its twin that left them long ago.
      const present = known.filter((traits) => !traits.removed);
      const asManyOnEachSide = present.length === found.length || known.length === found.length;
      if (!copies && !asManyOnEachSide) continue;
      const candidates =
        present.length >= found.length ? present : [...present, ...known.filter(({ removed }) => removed)];
      for (const [index, traits] of found.entries()) {
        const candidate = candidates[index];
        if (candidate) this.pair(candidate, traits);
      }
    }
  }

  /** Among leads that share a key, pairs those that clearly score best together. A score of 0 rules a pair out. */
  byScore(sides: Sides, key: Key, score: (known: Traits, found: Traits) => number): void {
    for (const group of groupsBy(this.left(sides), key)) {
      if (isTooLarge(group)) continue;
      const scored = group.known.flatMap((known) =>
        group.found.map((found) => ({ known, found, score: score(known, found) })),
      );
      const possible = scored.filter((pair) => pair.score > 0);
      for (const { known, found } of clearBest(possible, CLEAR_MARGIN)) this.pair(known, found);
    }
  }
}
