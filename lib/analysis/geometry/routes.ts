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
      const rise = network.height(at) - network.height(before);
      if (rise > 0) ascent += rise;
      else descent -= rise;
      at = before;
    }
    return {
      route: { entrance: network.entranceAt(at, survey), length, descent, ascent },
      depth: network.height(at) - network.height(point),
    };
  }

  wayTo(point: number, survey: string): Way | null {
    const { network } = this;
    const route = this.to(point, survey)?.route;
    if (!route) return null;
    const arrivals = this.arrivalsBack(point).reverse();
    const points = [...arrivals.map((end) => network.ends[end ^ 1]!), point];
    const runs: { name: string; from: number; to: number; length: number }[] = [];
    arrivals.forEach((end, i) => {
      const [from, to] = [points[i]!, points[i + 1]!];
      const name = this.surveyBetween(from, to, survey);
      if (runs.at(-1)?.name !== name) runs.push({ name, from, to, length: 0 });
      const current = runs.at(-1)!;
      current.to = to;
      current.length += network.lengths[end >> 1]!;
    });
    const surveys = runs.map(({ name, from, to, length }) => ({
      name,
      from: network.stationAt(from, name),
      to: network.stationAt(to, name),
      length,
    }));
    return { ...route, points: points.map((each) => network.position(each)), surveys };
  }

  /** A leg may be in several surveys, as when one was typed twice. */
  private surveyBetween(from: number, to: number, survey: string): string {
    const { endsAt, ends, surveys } = this.network;
    const names: string[] = [];
    for (let at = endsAt.starts[to]!; at < endsAt.starts[to + 1]!; at++) {
      const end = endsAt.members[at]!;
      if (ends[end ^ 1] === from) names.push(surveys[end >> 1]!);
    }
    return names.length === 1 ? names[0]! : mostAlike(names, String, survey)!;
  }

  private arrivalsBack(point: number): number[] {
    const { arrivals } = this.search;
    const ends: number[] = [];
    for (let end = arrivals[point]!; end >= 0; end = arrivals[this.network.ends[end ^ 1]!]!) ends.push(end);
    return ends;
  }
}
