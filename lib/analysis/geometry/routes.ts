import type { Route, Way } from "../../model/geometry/geometry";
import { mostAlike } from "./names";
import type { Network } from "./network";
import { Search } from "./search";

/** The shortest ways in from the entrances. `survey` is that of the station asked for, and chooses among names. */
export class Routes {
  private readonly search: Search;

  constructor(private readonly network: Network) {
    this.search = new Search(network).from(network.entrances);
  }

  to(point: number, survey: string): { route: Route; depth: number } | null {
    const { network } = this;
    const length = this.search.distanceTo(point);
    if (length === Infinity) return null;
    let [at, descent, ascent] = [point, 0, 0];
    for (const end of this.arrivalsBack(point)) {
      const before = network.ends[end ^ 1]!;
      const rise = network.position(at).z - network.position(before).z;
      if (rise > 0) ascent += rise;
      else descent -= rise;
      at = before;
    }
    return {
      route: { entrance: network.entranceAt(at, survey), length, descent, ascent },
      depth: network.position(at).z - network.position(point).z,
    };
  }

  wayTo(point: number, survey: string): Way | null {
    const { network } = this;
    const route = this.to(point, survey)?.route;
    if (!route) return null;
    const arrivals = this.arrivalsBack(point).reverse();
    const points = [...arrivals.map((end) => network.ends[end ^ 1]!), point];
    const surveys: Way["surveys"] = [];
    arrivals.forEach((end, i) => {
      const [from, to] = [points[i]!, points[i + 1]!];
      const alongside = network.endsAt.of(to).filter((other) => network.ends[other ^ 1] === from);
      const name = mostAlike(
        Array.from(alongside, (other) => network.surveys[other >> 1]!),
        String,
        survey,
      )!;
      if (surveys.at(-1)?.name !== name)
        surveys.push({ name, from: network.stationAt(from, name), to: "", length: 0 });
      const current = surveys.at(-1)!;
      current.to = network.stationAt(to, name);
      current.length += network.lengths[end >> 1]!;
    });
    return { ...route, points: points.map((each) => network.position(each)), surveys };
  }

  private arrivalsBack(point: number): number[] {
    const { arrivals } = this.search;
    const ends: number[] = [];
    for (let end = arrivals[point]!; end >= 0; end = arrivals[this.network.ends[end ^ 1]!]!) ends.push(end);
    return ends;
  }
}
