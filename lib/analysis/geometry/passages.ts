import type { Passage, Station } from "../../model/geometry/geometry";
import type { Network } from "./network";

function legsIn({ caves }: Network, cave: string | null): number[] {
  return [...caves.keys()].filter((leg) => cave === null || caves[leg] === cave);
}

/** The surveys of one cave of a network, or with null of all. A leg that is in no survey is in no passage. */
export function passagesOf(network: Network, cave: string | null): Passage[] {
  const { surveys, caves, lengths, ends } = network;
  const passages = new Map<string, Passage>();
  for (const leg of legsIn(network, cave)) {
    const survey = surveys[leg]!;
    if (survey === "" || lengths[leg] === 0) continue;
    const passage = passages.get(survey) ?? { survey, cave: caves[leg]!, length: 0, legs: [] };
    passage.length += lengths[leg]!;
    passage.legs.push([network.position(ends[leg * 2]!), network.position(ends[leg * 2 + 1]!)]);
    passages.set(survey, passage);
  }
  return [...passages.values()];
}

/** Where surveys meet, the point has a station in each. */
export function stationsOf(network: Network, cave: string | null): Station[] {
  const entrances = new Set(network.entrances);
  const points = new Map<string, number>();
  for (const leg of legsIn(network, cave)) {
    const survey = network.surveys[leg]!;
    for (const point of network.ends.slice(leg * 2, leg * 2 + 2)) {
      points.set(network.stationAt(point, survey), point);
      if (entrances.has(point)) points.set(network.entranceAt(point, survey), point);
    }
  }
  points.delete("");
  return Array.from(points, ([name, point]) => ({ name, position: network.position(point) }));
}
