import type { Plan, Position } from "../../model/geometry/geometry";
import type { Network } from "./network";

/** Some legs, joined end to end where they can be. A leg that was surveyed twice is given once. */
export function joinedLines(network: Network, legs: readonly number[]): Position[][] {
  const { ends, endsAt, lengths } = network;
  const left = new Set(legs.filter((leg) => lengths[leg]! > 0));
  const isLeft = (end: number): boolean => left.has(end >> 1);

  /** The points that follow `start`, for as long as a leg is left to draw. */
  const follow = (start: number): number[] => {
    const points: number[] = [];
    for (let at = start, end; (end = endsAt.of(at).find(isLeft)) !== undefined; points.push(at)) {
      const next = ends[end ^ 1]!;
      for (const other of endsAt.of(at)) if (ends[other ^ 1] === next) left.delete(other >> 1);
      at = next;
    }
    return points;
  };

  const lines: Position[][] = [];
  for (const leg of legs) {
    const point = ends[leg * 2]!;
    while (left.has(leg))
      lines.push([...follow(point).reverse(), point, ...follow(point)].map((each) => network.position(each)));
  }
  return lines;
}

/** The passage and entrances of one cave of a network, or with null of all. */
export function planOf(network: Network, cave: string | null): Plan {
  const { endsAt, caves } = network;
  const wanted = (leg: number): boolean => cave === null || caves[leg] === cave;
  const lines = joinedLines(network, [...caves.keys()].filter(wanted));
  const entrances = network.entrances.flatMap((point) => {
    const end = endsAt.of(point).find((each) => wanted(each >> 1));
    if (end === undefined) return [];
    const station = network.entranceAt(point, network.surveys[end >> 1]!);
    return [{ station, cave: caves[end >> 1]!, position: network.position(point) }];
  });
  return { lines, entrances };
}
