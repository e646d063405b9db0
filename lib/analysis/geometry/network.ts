import Flatbush from "flatbush";
import { STATION } from "../../formats/three-d/model";
import type { Position } from "../../model/geometry/geometry";
import { surveyOfStation } from "../../model/survey/names";
import { type Centreline, centrelineOf, type NamedModel } from "./centreline";
import { Groups } from "./groups";
import { mostAlike, type SurveyNames } from "./names";

/** Passage in one set of coordinates. Leg `n` has the ends `2n` and `2n + 1`, so `end ^ 1` is the other end. */
export class Network {
  readonly size: number;
  /** The point at each end. */
  readonly ends: number[];
  readonly endsAt: Groups;
  readonly lengths: Float64Array;
  readonly duplicates: ReadonlySet<number>;
  /** The survey and the cave of each leg. */
  readonly surveys: string[] = [];
  readonly caves: string[] = [];
  /** For each point, a number that it shares with all that passage joins it to. */
  readonly parts: Int32Array;
  readonly entrances: number[] = [];
  readonly coordinateSystem: string | null;
  private readonly line: Centreline;
  private readonly stationsAt: Groups;
  private readonly byName = new Map<string, number>();
  private legIndex?: Flatbush;
  private byLowerCase?: Map<string, number>;

  constructor(
    readonly models: NamedModel[],
    private readonly names: SurveyNames,
  ) {
    const { points, stations, legs } = (this.line = centrelineOf(models));
    this.coordinateSystem = models[0]?.model.coordinateSystem ?? null;
    this.size = points.count;
    this.ends = legs.ends;
    this.duplicates = this.line.duplicates;
    this.endsAt = new Groups(legs.ends, this.size);
    this.stationsAt = new Groups(stations.points, this.size);
    stations.names.forEach((name, i) => this.byName.set(name, stations.points[i]!));
    this.lengths = new Float64Array(legs.surveys.length);
    this.describeLegs();
    this.parts = new Int32Array(this.size).fill(-1);
    for (const point of this.ends) if (this.parts[point]! < 0) this.explorePart(point);
  }

  pointOf(station: string): number | undefined {
    const exact = this.byName.get(station);
    if (exact !== undefined) return exact;
    if (!this.byLowerCase) {
      this.byLowerCase = new Map();
      for (const [name, point] of this.byName) {
        const lower = name.toLowerCase();
        if (lower !== name) this.byLowerCase.set(lower, point);
      }
    }
    return this.byName.get(station.toLowerCase()) ?? this.byLowerCase.get(station.toLowerCase());
  }

  position(point: number): Position {
    const { coordinates } = this.line.points;
    const at = point * 3;
    return { x: coordinates[at]! / 100, y: coordinates[at + 1]! / 100, z: coordinates[at + 2]! / 100 };
  }

  /** The point whose centimetres start at `values[at]`. */
  pointAt(values: ArrayLike<number>, at: number): number | undefined {
    return this.line.points.find(values, at);
  }

  endsOf(leg: number): [Position, Position] {
    return [this.position(this.ends[leg * 2]!), this.position(this.ends[leg * 2 + 1]!)];
  }

  /** The legs that may pass through a square of the plan, at any height. */
  legsAround({ x, y }: Position, reach: number): number[] {
    if (this.lengths.length === 0) return [];
    if (!this.legIndex) {
      this.legIndex = new Flatbush(this.lengths.length);
      for (let leg = 0; leg < this.lengths.length; leg++) {
        const [a, b] = this.endsOf(leg);
        this.legIndex.add(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
      }
      this.legIndex.finish();
    }
    return this.legIndex.search(x - reach, y - reach, x + reach, y + reach);
  }

  height(point: number): number {
    return this.line.points.coordinates[point * 3 + 2]! / 100;
  }

  /** Of the names of a point, the one in `survey` or nearest to it. Empty for an anonymous station. */
  stationAt(point: number, survey: string): string {
    return this.nameAmong(this.stationsAt.of(point), survey);
  }

  /** Likewise, but a name that is flagged as an entrance comes first. */
  entranceAt(point: number, survey: string): string {
    const flagged = this.stationsAt.of(point).filter((station) => this.line.flagged.has(station));
    return this.nameAmong(flagged, survey) || this.stationAt(point, survey);
  }

  private nameAmong(stations: Int32Array, survey: string): string {
    const names = Array.from(stations, (station) => this.names.station(this.line.stations.names[station]!));
    return (
      names.find((name) => surveyOfStation(name) === survey) ?? mostAlike(names, String, `${survey}.`) ?? ""
    );
  }

  private describeLegs(): void {
    const known = new Map<string, { survey: string; cave: string }>();
    const look = (name: string): { survey: string; cave: string } => {
      if (!known.has(name)) known.set(name, { survey: this.names.survey(name), cave: this.names.cave(name) });
      return known.get(name)!;
    };
    const { coordinates } = this.line.points;
    this.line.legs.surveys.forEach((name, leg) => {
      const from = this.ends[leg * 2]!;
      const to = this.ends[leg * 2 + 1]!;
      const step = (axis: number): number => coordinates[to * 3 + axis]! - coordinates[from * 3 + axis]!;
      this.lengths[leg] = Math.sqrt(step(0) ** 2 + step(1) ** 2 + step(2) ** 2) / 100;
      let home = look(name);
      // A leg that joins two caves is in neither's survey, and some programs write no survey for any leg.
      if (home.cave === "") {
        const [start, end] = [from, to].map((point) =>
          Array.from(this.stationsAt.of(point), (station) =>
            look(surveyOfStation(this.line.stations.names[station]!)),
          ),
        );
        const beside =
          end!.find((each) => start!.includes(each)) ?? [...end!, ...start!].find(({ cave }) => cave);
        if (beside) home = { survey: name === "" ? beside.survey : home.survey, cave: beside.cave };
      }
      this.surveys.push(home.survey);
      this.caves.push(home.cave);
    });
  }

  /** Where no entrance of a part is flagged, its fixed points and its ties to the surface stand in. */
  private explorePart(first: number): void {
    const { starts, members } = this.endsAt;
    const part = [first];
    this.parts[first] = first;
    for (const point of part)
      for (let at = starts[point]!; at < starts[point + 1]!; at++) {
        const next = this.ends[members[at]! ^ 1]!;
        if (this.parts[next]! >= 0) continue;
        this.parts[next] = first;
        part.push(next);
      }
    for (const flag of [STATION.entrance, STATION.surface | STATION.fixed]) {
      const before = this.entrances.length;
      for (const point of part) if (this.line.flags[point]! & flag) this.entrances.push(point);
      if (this.entrances.length > before) return;
    }
  }
}
