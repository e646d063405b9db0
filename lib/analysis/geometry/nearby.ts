import type { Nearby, Position } from "../../model/geometry/geometry";
import { mostAlike } from "./names";
import type { Network } from "./network";
import { Search } from "./search";

/** In metres. Most leads have an answer close by, so the search widens in steps. */
const RADII = [20, 50, 100];
/** Passage is far along the survey when the way round is this many times the gap, and at least this long. */
const DETOUR = { times: 5, metres: 50 };

/** The closest point of a leg, which lies `share` of the way along it. */
interface Approach {
  leg: number;
  share: number;
  offset: Position;
  gap: number;
}

/** Finds the passage that a lead might connect with. */
export class NearbyPassage {
  private readonly search: Search;
  private readonly found = new Map<number, (Approach & Pick<Nearby, "along">) | null>();

  /** The network must have a leg. */
  constructor(private readonly network: Network) {
    this.search = new Search(network);
  }

  /** `survey` is that of the station asked for, and chooses among names. */
  of(point: number, survey: string): Nearby | null {
    const { network } = this;
    if (!this.found.has(point)) this.found.set(point, this.closest(point));
    const found = this.found.get(point);
    if (!found) return null;
    const { offset, gap, along } = found;
    const nearer = found.leg * 2 + Math.round(found.share);
    const [near, far] = [network.ends[nearer]!, network.ends[nearer ^ 1]!];
    const alongside = network.endsAt.of(near).filter((end) => network.ends[end ^ 1] === far);
    const leg = mostAlike(alongside, (end) => network.surveys[end >> 1]!, survey)! >> 1;
    const home = network.surveys[leg]!;
    return {
      station: network.stationAt(near, home) || network.stationAt(far, home),
      cave: network.caves[leg]!,
      gap,
      bearing: ((Math.atan2(offset.x, offset.y) * 180) / Math.PI + 360) % 360,
      rise: offset.z,
      along,
    };
  }

  private closest(point: number): (Approach & Pick<Nearby, "along">) | null {
    const { parts, ends } = this.network;
    const here = this.network.position(point);
    this.search.from([point]);
    let searched = -1;
    for (const radius of RADII) {
      const approaches = this.network
        .legsAround(here, radius)
        .map((leg) => this.approach(here, leg))
        .filter(({ gap }) => gap > searched && gap <= radius)
        .sort((a, b) => a.gap - b.gap || a.leg - b.leg);
      for (const approach of approaches) {
        if (parts[ends[approach.leg * 2]!] !== parts[point]) return { ...approach, along: null };
        const enough = Math.max(DETOUR.metres, DETOUR.times * approach.gap);
        if (this.along(approach, enough) > enough)
          return { ...approach, along: this.along(approach, Infinity) };
      }
      searched = radius;
    }
    return null;
  }

  private along({ leg, share }: Approach, most: number): number {
    const { ends, lengths } = this.network;
    return Math.min(
      this.search.distanceTo(ends[leg * 2]!, most) + share * lengths[leg]!,
      this.search.distanceTo(ends[leg * 2 + 1]!, most) + (1 - share) * lengths[leg]!,
    );
  }

  private approach(here: Position, leg: number): Approach {
    const [a, b] = this.network.endsOf(leg);
    const toward = (here.x - a.x) * (b.x - a.x) + (here.y - a.y) * (b.y - a.y) + (here.z - a.z) * (b.z - a.z);
    const share = Math.min(1, Math.max(0, toward / this.network.lengths[leg]! ** 2 || 0));
    const x = a.x - here.x + share * (b.x - a.x);
    const y = a.y - here.y + share * (b.y - a.y);
    const z = a.z - here.z + share * (b.z - a.z);
    return { leg, share, offset: { x, y, z }, gap: Math.sqrt(x * x + y * y + z * z) };
  }
}
