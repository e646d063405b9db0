import type { DataLine } from "../../formats/interface/data-line";
import type { Complaints, DataCopy } from "../../formats/interface/processing";
import { Pieces } from "./pieces";

/** A block that stops this many runs is misread from end to end, as when its readings are in another order. */
const MOST_RUNS_FOR_BLOCK = 5;

/** Decides which lines of a copy to leave out: those at fault, and all that would be misplaced without them. */
export class LeftOut {
  /** What stands in the place of a line, by its index. */
  readonly changed = new Map<number, string>();
  /** The pieces of the data as it is typed. */
  readonly whole: Pieces;
  private readonly lines: DataLine[];
  private readonly gone = new Set<number>();
  private readonly stoppedRuns = new Map<number, number>();
  /** The stations that the program has called untied. */
  private readonly named = new Set<string>();
  private readonly mayFloat: boolean;
  private left: Pieces;

  constructor(readonly copy: DataCopy) {
    this.lines = copy.lines;
    this.mayFloat = !copy.hasUnreadData && !this.lines.some(({ role }) => role === "fix");
    this.whole = this.left = new Pieces(this.lines, this.mayFloat);
  }

  /** Whether what is left would place a leg, or a station that `isWanted`. */
  placesAnything(isWanted: (station: string) => boolean): boolean {
    // Once its fixed points are gone, a program would put the cave at the origin.
    if (this.whole.hasFixed && !this.left.hasFixed) return false;
    const hasLeg = this.lines.some(({ role }, index) => role === "leg" && !this.gone.has(index));
    return hasLeg || this.copy.hasUnreadData || [...this.left.stations()].some(isWanted);
  }

  /** The stations that are tied in as typed, and are not any more. */
  cutOff(): string[] {
    return [...this.whole.stations()].filter(
      (station) => this.whole.isFixed(station) && !this.left.isFixed(station),
    );
  }

  /** A test for the stations of `pieces` that nothing ties in. With data that is not read, only the program can tell. */
  untiedIn(pieces: Pieces): (station: string) => boolean {
    const named = new Set(Array.from(this.named, (station) => pieces.of(station)));
    return (station) => {
      const piece = pieces.of(station);
      const isKnown =
        !this.copy.hasUnreadData || this.named.has(station) || (piece !== undefined && named.has(piece));
      return isKnown && !pieces.isFixed(station);
    };
  }

  /** Leaves out what a run complained of. False if that changes nothing. */
  heed({ errors, untied }: Complaints): boolean {
    const before = this.gone.size + this.changed.size;
    const faulty = new Set(errors.flatMap(({ indexes }) => indexes));
    for (const index of faulty) this.fault(index);
    this.giveUpBlocks([...faulty].filter((index) => this.lines[index]!.role === "leg"));
    for (const { station } of untied) this.named.add(station);

    this.left = new Pieces(
      this.lines.filter((_, index) => !this.gone.has(index)),
      this.mayFloat,
    );
    const isUntied = this.untiedIn(this.left);
    this.lines.forEach((line, index) => {
      if (this.changed.has(index) || !line.stations.some(isUntied)) return;
      if (line.simpler === undefined) this.drop(index);
      else this.changed.set(index, line.simpler);
    });
    return this.gone.size + this.changed.size > before;
  }

  private fault(index: number): void {
    const { role, governs, simpler } = this.lines[index]!;
    if (simpler !== undefined && !this.changed.has(index)) return void this.changed.set(index, simpler);
    if (role === "begin" || role === "end") {
      const begin = role === "begin" ? index : this.beginOf(index);
      for (let at = Math.max(begin, 0), end = this.endOf(begin); at <= end; at++) this.drop(at);
      return;
    }
    this.drop(index);
    if (governs) this.dropRest(index, governs);
    if (role === "mention")
      for (const at of [index - 1, index + 1]) if (this.lines[at]?.isInterleaved) this.drop(at);
  }

  private giveUpBlocks(faultyLegs: number[]): void {
    for (const [begin, last] of new Map(faultyLegs.map((index) => [this.beginOf(index), index]))) {
      const runs = (this.stoppedRuns.get(begin) ?? 0) + 1;
      this.stoppedRuns.set(begin, runs);
      if (runs >= MOST_RUNS_FOR_BLOCK) this.dropRest(last, "leg");
    }
  }

  private dropRest(index: number, role: DataLine["role"]): void {
    for (let at = index + 1, end = this.endOf(index); at <= end; at++)
      if (this.lines[at]!.role === role) this.drop(at);
  }

  private drop(index: number): void {
    this.gone.add(index);
    this.changed.set(index, this.lines[index]!.gap ?? "");
  }

  /** The line that begins the block around a line, or -1. */
  private beginOf(index: number): number {
    let at = index - 1;
    for (let depth = 0; at >= 0; at--) {
      const { role } = this.lines[at]!;
      if (role === "end") depth++;
      if (role === "begin" && depth-- === 0) break;
    }
    return at;
  }

  /** The line that ends the block which is open after a line, or the last line. */
  private endOf(index: number): number {
    for (let at = index + 1, depth = 0; at < this.lines.length; at++) {
      const { role } = this.lines[at]!;
      if (role === "begin") depth++;
      if (role === "end" && depth-- === 0) return at;
    }
    return this.lines.length - 1;
  }
}
