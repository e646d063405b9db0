import type { Code } from "../../base/words/phrase";
import type { AreaKind, LineKind, SymbolKind } from "../../model/geometry/picture";

function byType<Kind extends string>(types: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const entries = Object.entries(types) as [Kind, string][];
  return new Map(entries.flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind])));
}

/** By `type:subtype`, else by type. Any other line is `other`. */
const LINES = byType<LineKind | "hidden">({
  wall: "wall",
  "presumed-wall": "wall:presumed wall:unsurveyed",
  pit: "pit pitch overhang wall:pit",
  step: "floor-step",
  ceiling: "chimney ceiling-step ceiling-meander pit-chimney",
  rock: "rock-border wall:underlying wall:overlying",
  water: "water-flow",
  rope: "rope rope-ladder fixed-ladder handrail via-ferrata",
  arrow: "arrow gradient",
  splay: "u:splay",
  "faint-leg": "survey",
  hidden: "label section map-connection rock-edge wall:invisible border:invisible",
});

export function lineKindOf(type: string, subtype: string): LineKind | "hidden" {
  return LINES.get(`${type}:${subtype}`) ?? LINES.get(type) ?? "other";
}

export const AREAS = byType<AreaKind>({ water: "water sump", ice: "ice snow", rocks: "blocks debris" });

export const SYMBOLS = byType<SymbolKind>({
  blocks: "blocks breakdown-choke",
  pebbles: "pebbles debris",
  sediment: "sand clay mud clay-choke",
  formation: "stalactite stalagmite stalactites stalagmites stalactites-stalagmites pillar pillars curtain",
  ice: "ice snow",
  water: "water sink spring",
  "water-flow": "water-flow",
  draught: "air-draught",
  slope: "gradient",
  entrance: "entrance",
  "other-lead": "continuation",
});

/** Those that say how a passage ends are plainer as a word than as a sign. */
export const WORDS: ReadonlyMap<string, Code> = new Map([
  ["narrow-end", "picture.narrow"],
  ["low-end", "picture.low"],
  ["breakdown-choke", "picture.choke"],
  ["clay-choke", "picture.choke"],
  ["flowstone-choke", "picture.choke"],
  ["dig", "picture.dig"],
]);

export const POINTING: ReadonlySet<SymbolKind> = new Set(["water-flow", "draught", "slope", "entrance"]);
