import { appendTo } from "../../base/append-to";
import { DisjointSets } from "../../base/disjoint-sets";
import { type StationName, stationIn } from "./names";
import type { Scrap } from "./parsed";
import type { PlacedScrap, Project } from "./project";

/** A station is in a plan, an elevation and the scraps that meet there. More than this are passed over. */
const MOST_SCRAPS_AT_STATION = 12;

export interface DrawnStation extends StationName {
  /** The same for stations that are equated. */
  node: string;
  x: number;
  y: number;
}

/** A scrap in its project, with its stations named in full. */
export interface IndexedScrap extends PlacedScrap {
  stations: DrawnStation[];
}

/** Which scraps of a project draw which stations. */
export class ScrapIndex {
  private readonly equated = new DisjointSets<string>();
  private readonly scraps = new Map<Scrap, IndexedScrap>();
  private readonly atNode = new Map<string, IndexedScrap[]>();

  constructor({ equates, scraps }: Project) {
    for (const stations of equates) this.equated.join(stations);
    for (const placed of scraps) {
      const stations = placed.scrap.stations.map(({ name: typed, x, y }) => {
        const { survey, name, full } = stationIn(placed.scope, typed);
        return { survey, name, full, node: this.nodeOf(full), x, y };
      });
      const indexed = { ...placed, stations };
      this.scraps.set(placed.scrap, indexed);
      for (const { node } of stations) {
        const others = this.atNode.get(node) ?? [];
        if (others.length < MOST_SCRAPS_AT_STATION && others.at(-1) !== indexed)
          appendTo(this.atNode, node, indexed);
      }
    }
  }

  nodeOf(station: string): string {
    return this.equated.find(station);
  }

  find(scrap: Scrap): IndexedScrap | undefined {
    return this.scraps.get(scrap);
  }

  drawing(node: string): readonly IndexedScrap[] {
    return this.atNode.get(node) ?? [];
  }

  /** The other scraps of the same projection that draw one of a scrap's stations. Sections join nothing. */
  neighboursAt({ scrap }: IndexedScrap, { node }: DrawnStation): IndexedScrap[] {
    if (scrap.projection.startsWith("none")) return [];
    return this.drawing(node).filter(
      (other) => other.scrap !== scrap && other.scrap.projection === scrap.projection,
    );
  }
}
