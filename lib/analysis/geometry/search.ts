import TinyQueue from "tinyqueue";
import type { Network } from "./network";

interface Reached {
  point: number;
  distance: number;
}

/** Dijkstra's search along passage. It goes only as far as it is asked to, and can be started again cheaply. */
export class Search {
  /** For each point, the end of the leg by which the search arrived there; -1 at a start. */
  readonly arrivals: Int32Array;
  private readonly distances: Float64Array;
  private readonly queue = new TinyQueue<Reached>([], (a, b) => a.distance - b.distance);
  private touched: number[] = [];

  constructor(private readonly network: Network) {
    this.arrivals = new Int32Array(network.size);
    this.distances = new Float64Array(network.size).fill(Infinity);
  }

  from(points: number[]): this {
    for (const point of this.touched) this.distances[point] = Infinity;
    this.touched = [];
    this.queue.length = this.queue.data.length = 0;
    for (const point of points) this.reach(point, 0, -1);
    return this;
  }

  /** The shortest distance to a point, or Infinity where that is more than `most`. */
  distanceTo(target: number, most = Infinity): number {
    const { distances } = this;
    this.advance((distance) => distance <= most && distance < distances[target]!);
    return distances[target]! <= most ? distances[target]! : Infinity;
  }

  /** The points up to `most` away and those one leg farther, the nearest first, each with its distance. */
  within(most: number): Map<number, number> {
    this.advance((distance) => distance <= most);
    const reached = this.touched.map((point): [number, number] => [point, this.distances[point]!]);
    return new Map(reached.sort((a, b) => a[1] - b[1] || a[0] - b[0]));
  }

  private advance(goesOn: (distance: number) => boolean): void {
    const { distances, queue } = this;
    const { ends, endsAt, lengths } = this.network;
    for (let next; (next = queue.peek()) && goesOn(next.distance);) {
      const { point, distance } = queue.pop()!;
      if (distance > distances[point]!) continue;
      for (let at = endsAt.starts[point]!; at < endsAt.starts[point + 1]!; at++) {
        const far = endsAt.members[at]! ^ 1;
        this.reach(ends[far]!, distance + lengths[far >> 1]!, far);
      }
    }
  }

  private reach(point: number, distance: number, arrival: number): void {
    if (distance >= this.distances[point]!) return;
    if (this.distances[point] === Infinity) this.touched.push(point);
    this.distances[point] = distance;
    this.arrivals[point] = arrival;
    this.queue.push({ point, distance });
  }
}
