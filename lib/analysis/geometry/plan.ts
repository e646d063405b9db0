import type { Plan } from "../../model/geometry/geometry";
import type { Network } from "./network";

/** The passage and entrances of one cave of a network, or with null of all. */
export function planOf(network: Network, cave: string | null): Plan {
  const { ends, endsAt, caves, lengths } = network;
  const wanted = (leg: number): boolean => cave === null || caves[leg] === cave;
  const drawn = new Uint8Array(lengths.length);
  const isLeft = (end: number): boolean => !drawn[end >> 1] && lengths[end >> 1]! > 0 && wanted(end >> 1);

  /** The points that follow `start`, for as long as a leg is left to draw. */
  const follow = (start: number): number[] => {
    const points: number[] = [];
    for (let at = start, end; (end = endsAt.of(at).find(isLeft)) !== undefined; points.push(at)) {
      const next = ends[end ^ 1]!;
      for (const other of endsAt.of(at)) if (ends[other ^ 1] === next) drawn[other >> 1] = 1;
      at = next;
    }
    return points;
  };

  const lines: Plan["lines"] = [];
  ends.forEach((point, end) => {
    while (isLeft(end))
      lines.push([...follow(point).reverse(), point, ...follow(point)].map((each) => network.position(each)));
  });

  const entrances = network.entrances.flatMap((point) => {
    const end = endsAt.of(point).find((each) => wanted(each >> 1));
    if (end === undefined) return [];
    const station = network.entranceAt(point, network.surveys[end >> 1]!);
    return [{ station, cave: caves[end >> 1]!, position: network.position(point) }];
  });
  return { lines, entrances };
}
