import { appendTo } from "../../base/append-to";
import type { Ties } from "../../formats/interface/ties";
/** Finds what a station is tied to. */
export class TieIndex {
  private readonly equated = new Map<string, (readonly string[])[]>();
  private readonly legs = new Map<string, (readonly string[])[]>();
  private readonly points = new Map<string, string[]>();

  constructor(formats: readonly Ties[]) {
    for (const { equates, legs } of formats) {
      for (const group of equates) fileUnderEach(this.equated, group);
      for (const ends of legs) fileUnderEach(this.legs, ends);
    }
  }

  has(station: string): boolean {
    return this.equated.has(station) || this.legs.has(station);
  }

  /** Every name of a station, through any chain of equates. All its names give the very same array, whichever is asked first. */
  point(station: string): readonly string[] {
    const known = this.points.get(station);
    if (known) return known;
    const names = [station];
    const followed = new Set<readonly string[]>();
    this.points.set(station, names);
    for (const name of names)
      for (const group of this.equated.get(name) ?? []) {
        if (followed.has(group)) continue;
        followed.add(group);
        for (const other of group)
          if (!this.points.has(other)) {
            this.points.set(other, names);
            names.push(other);
          }
      }
    return names.sort();
  }

  /** The far ends of the legs between surveys that meet a point. */
  oneLegFrom(point: readonly string[]): string[] {
    const ends = point.flatMap((name) => this.legs.get(name)?.flat() ?? []);
    return ends.filter((end) => this.point(end) !== point);
  }
}

function fileUnderEach(index: Map<string, (readonly string[])[]>, group: readonly string[]): void {
  for (const station of group) appendTo(index, station, group);
}
