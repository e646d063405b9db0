import { detach } from "../../base/text/lines";
import { withAffixes } from "./names";
import type { PointNote, PointOptions, Scrap } from "./parsed";
import { affixesOption, kept, option, type Parsing } from "./parsing";
import type { Command } from "./scanner";

/** Comparisons of a continuation with a station in one scrap. Real scraps need a few thousand. */
const MOST_COMPARISONS = 20_000_000;

/** What a `point` or `revise` command sets. */
export function pointOptions(parsing: Parsing, command: Command): PointOptions {
  const { tokens } = command;
  const options: PointOptions = { attributes: [] };
  for (let at = 1; at < tokens.length; at++) {
    const word = tokens[at]?.text;
    if (word === "-text") options.comment = kept(tokens[++at]);
    else if (word === "-explored") options.explored = parsing.explored(command, tokens[++at]);
    else if (word === "-attr") options.attributes.push([kept(tokens[++at]), kept(tokens[++at])]);
    else if (word === "-name" || word === "-station") options.station = kept(tokens[++at]);
  }
  return options;
}

export function orientationOf(command: Command): number | undefined {
  const degrees = Number(option(command, "-orientation") ?? option(command, "-orient"));
  return Number.isFinite(degrees) ? degrees : undefined;
}

/** Reads the points between `scrap` and `endscrap`. */
export class ScrapParser {
  readonly scrap: Scrap = {
    kind: "scrap",
    name: "",
    line: 0,
    projection: "plan",
    affixes: ["", ""],
    stations: [],
    points: [],
  };

  /** Without `command`, the scrap was begun in the file that inputs this one. */
  constructor(
    private readonly parsing: Parsing,
    command?: Command,
  ) {
    if (!command) return;
    const { tokens } = command;
    this.scrap.name = kept(tokens[1]);
    this.scrap.line = command.firstLine;
    this.scrap.projection = option(command, "-projection") ?? option(command, "-proj") ?? "plan";
    this.scrap.affixes = affixesOption(command) ?? this.scrap.affixes;
  }

  point(command: Command): void {
    const { tokens } = command;
    const type = tokens[3]?.text.split(":")[0];
    const [x, y] = [Number(tokens[1]?.text), Number(tokens[2]?.text)];
    const placed = Number.isFinite(x) && Number.isFinite(y);
    const typed = option(command, "-name") ?? option(command, "-station");
    const name = typed ? detach(withAffixes(typed, this.scrap.affixes)) : "";
    if (type === "station" && name !== "" && placed) this.scrap.stations.push({ name, x, y });
    if (type !== "continuation") return;

    const note: PointNote = {
      ...this.parsing.noteAt(command),
      ...pointOptions(this.parsing, command),
      id: option(command, "-id"),
      orientation: orientationOf(command),
      x: placed ? x : 0,
      y: placed ? y : 0,
      station: name,
    };
    if (!placed) this.parsing.report("garbled-qm", note, "a point needs two numbers: point x y continuation");
    this.scrap.points.push(note);
  }

  /** Empty where the scrap has none. */
  nearestStation(x: number, y: number): string {
    let [least, nearest] = [Infinity, ""];
    for (const station of this.scrap.stations) {
      const distance = (station.x - x) ** 2 + (station.y - y) ** 2;
      // Ties go by name, so that the order of the lines does not matter.
      if (distance < least || (distance === least && station.name < nearest))
        [least, nearest] = [distance, station.name];
    }
    return nearest;
  }

  /** Gives each point that names no station the nearest one. */
  end(): void {
    const { points } = this.scrap;
    if (points[0] && points.length * this.scrap.stations.length > MOST_COMPARISONS)
      return this.parsing.report(
        "limit-exceeded",
        points[0],
        "too many points to find their stations; split the scrap",
      );
    for (const point of points) point.station ||= this.nearestStation(point.x, point.y);
    for (const point of points) {
      const drawn = this.scrap.stations.find(({ name }) => name === point.station);
      if (drawn) point.stationAt = [drawn.x, drawn.y];
    }
  }
}
