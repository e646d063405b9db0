import { readFileSync } from "node:fs";
import { appendTo } from "../../base/append-to";
import type { Position } from "../../model/geometry/geometry";
import { joinNames } from "../../model/survey/names";
import type { RepositoryFiles } from "../files/files";
import { readThreeD } from "../three-d/read";
import { declaredDecoding } from "./encoding";
import { type Leg, legsIn } from "./legs";
import { stationIn } from "./names";
import type { Item, ParsedFile } from "./parsed";
import type { PlacedCentreline, PlacedImport, Project } from "./project";
import type { IndexedScrap, ScrapIndex } from "./scrap-index";

/** Positions can be compared only within one `piece`. */
export interface Surveyed extends Position {
  piece: string;
}

/** What was measured of a scrap's stations, by their nodes. */
export interface ScrapSurvey {
  positions: Map<string, Surveyed>;
  legs: Leg[];
}

/** A parsed file lasts until its text changes, and so do its legs. */
const measured = new WeakMap<ParsedFile, Map<Item, Leg[]>>();
/** The same for the results that are kept of a `.3d`. */
const imported = new WeakMap<object, Map<string, Position>>();

function positionsIn(path: string): Map<string, Position> {
  const { stations, extended } = readThreeD(readFileSync(path));
  const metres = (at: number): number => (stations.coordinates[at] ?? 0) / 100;
  const names = extended ? [] : stations.names;
  return new Map(
    names.map((name, i) => [name, { x: metres(3 * i), y: metres(3 * i + 1), z: metres(3 * i + 2) }]),
  );
}

/** Follows the legs out from each of `starts` that has not been reached yet. */
function traverse(legs: readonly Leg[], starts: readonly string[]): Map<string, Surveyed> {
  const atNode = new Map<string, Leg[]>();
  for (const leg of legs) for (const end of [leg.from, leg.to]) appendTo(atNode, end, leg);
  const positions = new Map<string, Surveyed>();
  for (const piece of starts) {
    if (positions.has(piece)) continue;
    const reached = new Map([[piece, { piece, x: 0, y: 0, z: 0 }]]);
    for (const [node, { x, y, z }] of reached)
      for (const { from, to, step } of atNode.get(node) ?? []) {
        const [next, sign] = from === node ? [to, 1] : [from, -1];
        if (!reached.has(next))
          reached.set(next, { piece, x: x + sign * step.x, y: y + sign * step.y, z: z + sign * step.z });
      }
    for (const [node, position] of reached) positions.set(node, position);
  }
  return positions;
}

/** Finds how a scrap's stations lie, from the project's own legs or the `.3d` that it imports. No program is run. */
export class ScrapSurveys {
  private readonly centrelines = new Map<string, PlacedCentreline[]>();
  private readonly models: (PlacedImport & { results: object })[];

  constructor(
    private readonly files: RepositoryFiles,
    project: Project,
    private readonly index: ScrapIndex,
  ) {
    for (const placed of project.centrelines) appendTo(this.centrelines, placed.scope, placed);
    this.models = project.imports.flatMap((each) => {
      const results = files.results(each.path);
      return results ? { ...each, results } : [];
    });
  }

  /** Objects that stay the same for as long as the scrap's survey does. */
  sourcesOf(scrap: IndexedScrap): object[] {
    return [
      ...this.centrelinesOf(scrap).map(({ note }) => note),
      ...this.models.map(({ results }) => results),
    ];
  }

  of(scrap: IndexedScrap): ScrapSurvey {
    const legs = this.centrelinesOf(scrap).flatMap((centreline) => this.legsOf(centreline));
    const positions = traverse(
      legs,
      scrap.stations.map(({ node }) => node),
    );
    for (const { full, node } of scrap.stations) {
      const position = this.importedPosition(full);
      if (position) positions.set(node, position);
    }
    return { positions, legs };
  }

  private centrelinesOf({ stations }: IndexedScrap): PlacedCentreline[] {
    return [...new Set(stations.map(({ survey }) => survey))].flatMap(
      (name) => this.centrelines.get(name) ?? [],
    );
  }

  private legsOf({ note, scope, parsed }: PlacedCentreline): Leg[] {
    if (!measured.has(parsed))
      measured.set(parsed, legsIn(parsed, this.files.text(parsed.path, declaredDecoding)?.text ?? ""));
    const nodeOf = (typed: string): string => this.index.nodeOf(stationIn(scope, typed).full);
    const legs = measured.get(parsed)?.get(note) ?? [];
    return legs.map(({ from, to, step }) => ({ from: nodeOf(from), to: nodeOf(to), step }));
  }

  private importedPosition(station: string): Surveyed | undefined {
    for (const { item, path, scope, results } of this.models) {
      if (scope !== "" && !station.startsWith(`${scope}.`)) continue;
      if (!imported.has(results)) {
        try {
          imported.set(results, positionsIn(path));
        } catch {
          // The reading has reported it, and the scrap's own scale may still serve.
          imported.set(results, new Map());
        }
      }
      const label = joinNames(
        item.filter.replace(/\.$/, ""),
        scope === "" ? station : station.slice(scope.length + 1),
      );
      const position = imported.get(results)?.get(label);
      if (position) return { ...position, piece: path };
    }
    return undefined;
  }
}
