import type { DataLine } from "../../formats/interface/data-line";

export function tiesOrFixes({ role }: DataLine): boolean {
  return role === "leg" || role === "equate" || role === "fix";
}

/** The pieces that legs and equates join stations into. A piece is known by one of its stations. */
export class Pieces {
  private readonly parents = new Map<string, string>();
  private readonly fixed = new Set<string>();

  /** With `mayFloat`, the first leg counts as fixed, as the programs have it where the data fixes nothing. */
  constructor(lines: readonly DataLine[], mayFloat: boolean) {
    for (const { stations } of lines.filter(tiesOrFixes)) {
      for (const station of stations) if (!this.parents.has(station)) this.parents.set(station, station);
      for (const station of stations) this.parents.set(this.of(station)!, this.of(stations[0]!)!);
    }
    const anchors = mayFloat
      ? lines.filter(({ role, stations }) => role === "leg" && stations.length > 0).slice(0, 1)
      : lines.filter(({ role }) => role === "fix");
    for (const { stations } of anchors) for (const station of stations) this.fixed.add(this.of(station)!);
  }

  get hasFixed(): boolean {
    return this.fixed.size > 0;
  }

  stations(): Iterable<string> {
    return this.parents.keys();
  }

  /** Undefined for a station that no leg, equate or fix names. */
  of(station: string): string | undefined {
    let at = station;
    for (let parent; (parent = this.parents.get(at)) !== at;) {
      if (parent === undefined) return undefined;
      const above = this.parents.get(parent)!;
      this.parents.set(at, above);
      at = above;
    }
    return at;
  }

  isFixed(station: string): boolean {
    const piece = this.of(station);
    return piece !== undefined && this.fixed.has(piece);
  }
}
