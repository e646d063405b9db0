import { LEG, NO_SIZE, type ThreeD } from "../../formats/three-d/model";
import type { Position } from "../../model/geometry/geometry";
import { inFull } from "./names";
import type { Network } from "./network";

/** A step across the plan. */
type Step = Pick<Position, "x" | "y">;

/** In metres. Over a shorter step, as on a pitch, the passage has no direction. */
const LEAST_STEP = 0.1;

function direction(from: Position | undefined, to: Position | undefined): Step {
  const [x, y] = from && to ? [to.x - from.x, to.y - from.y] : [0, 0];
  const length = Math.hypot(x, y);
  return length < LEAST_STEP ? { x: 0, y: 0 } : { x: x / length, y: y / length };
}

/** Where the walls, roof and floor were measured from each point of a network. */
export class Walls {
  private readonly splays = new Map<number, Position[]>();
  private readonly sections = new Map<number, Position[]>();
  private readonly shotFrom = new Map<number, number>();

  constructor(private readonly network: Network) {
    for (const { model, prefix } of network.models) {
      this.addSplays(model.legs);
      this.addSections(model, prefix);
    }
  }

  splayEndsAt(point: number): Position[] {
    return this.splays.get(point) ?? [];
  }

  /** The ends of its splays, and of its left, right, up and down. */
  at(point: number): Position[] {
    return [...this.splayEndsAt(point), ...(this.sections.get(point) ?? [])];
  }

  /** The point on the centreline from which a named splay's end was measured. Any other point is its own. */
  anchorOf(point: number): number {
    return this.shotFrom.get(point) ?? point;
  }

  private isPassageAt(coordinates: number[], at: number): boolean {
    const point = this.network.pointAt(coordinates, at);
    return point !== undefined && this.network.endsAt.size(point) > 0;
  }

  private addSplays({ flags, coordinates }: ThreeD["legs"]): void {
    flags.forEach((own, leg) => {
      if (!(own & LEG.splay) || own & LEG.surface) return;
      // A splay may be written from the wall to its station.
      const [station, wall] = this.isPassageAt(coordinates, leg * 6)
        ? [leg * 6, leg * 6 + 3]
        : [leg * 6 + 3, leg * 6];
      if (!this.isPassageAt(coordinates, station)) return;
      const point = this.network.pointAt(coordinates, station)!;
      const named = this.network.pointAt(coordinates, wall);
      if (named !== undefined && !this.isPassageAt(coordinates, wall)) this.shotFrom.set(named, point);
      const ends = this.splays.get(point) ?? [];
      ends.push({
        x: coordinates[wall]! / 100,
        y: coordinates[wall + 1]! / 100,
        z: coordinates[wall + 2]! / 100,
      });
      this.splays.set(point, ends);
    });
  }

  /** Left and right are square to the line that halves the bend, facing the next cross-section. */
  private addSections(
    { sections: { stations, sizes, endsPassage }, separator }: ThreeD,
    prefix: string,
  ): void {
    const points = stations.map((name) => this.network.pointOf(inFull(name, prefix, separator)));
    const places = points.map((point) => (point === undefined ? undefined : this.network.position(point)));
    let facing: Step = { x: 0, y: 1 };
    points.forEach((point, section) => {
      const here = places[section];
      if (point === undefined || !here) return;
      const arriving = direction(endsPassage[section - 1] ? undefined : places[section - 1], here);
      const leaving = direction(here, endsPassage[section] ? undefined : places[section + 1]);
      const halfway = direction({ x: -arriving.x, y: -arriving.y, z: 0 }, { ...leaving, z: 0 });
      if (halfway.x !== 0 || halfway.y !== 0) facing = halfway;
      const sides = [
        [-facing.y, facing.x, 0],
        [facing.y, -facing.x, 0],
        [0, 0, 1],
        [0, 0, -1],
      ] as const;
      const ends = sides.flatMap(([x, y, z], side) => {
        const size = sizes[section * 4 + side]!;
        if (size === NO_SIZE) return [];
        return { x: here.x + (x * size) / 100, y: here.y + (y * size) / 100, z: here.z + (z * size) / 100 };
      });
      this.sections.set(point, [...(this.sections.get(point) ?? []), ...ends]);
    });
  }
}
