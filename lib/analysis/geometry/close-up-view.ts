import type { Position } from "../../model/geometry/geometry";
import type { PictureWindow, Xy } from "../../model/geometry/picture";
import type { Network } from "./network";
import { heightOf } from "./pitches";

/** From the centre to each side, in metres. */
export interface Reaches {
  least: number;
  most: number;
}

/** A close-up shows about this many stations, unless that takes it beyond its reaches. */
const STATIONS_SHOWN = 9;
/** Within this many metres of a lead, passage that climbs this share of its length is a shaft, and no plan can show it. */
const SHAFT = { metres: 12, share: 0.8 };

/** From where the cave around a lead is seen, and how much of it. */
export interface CloseUpView extends PictureWindow {
  /** Null for a plan. */
  looking: "north" | "west" | null;
  place(position: Position): Xy;
  /** How far a position is in front of the lead or behind it, as seen. */
  offPlane(position: Position): number;
}

const AXES = {
  down: { right: "x", up: "y", away: "z" },
  north: { right: "x", up: "z", away: "y" },
  west: { right: "y", up: "z", away: "x" },
} as const;

/** Pictures are carried on phones, and a decimetre is about a pixel. */
export function toDecimetre(metres: number): number {
  return Math.round(metres * 10) / 10 + 0;
}

function spanOf(values: number[]): { middle: number; half: number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return { middle: (least + most) / 2, half: (most - least) / 2 };
}

function isInShaft(network: Network, along: ReadonlyMap<number, number>): boolean {
  const close = [...along].filter(([, metres]) => metres <= SHAFT.metres);
  const legs = [
    ...new Set(close.flatMap(([point]) => Array.from(network.endsAt.of(point), (end) => end >> 1))),
  ];
  const sum = (measure: (leg: number) => number): number => legs.reduce((all, leg) => all + measure(leg), 0);
  return sum((leg) => heightOf(network, leg)) > SHAFT.share * sum((leg) => network.lengths[leg]!);
}

/** `along` has the points around the lead, the nearest first, each with its distance along the passage. */
export function chooseView(
  network: Network,
  lead: Position,
  along: ReadonlyMap<number, number>,
  { least, most }: Reaches,
): CloseUpView {
  const nearest = [...along.keys()].slice(0, STATIONS_SHOWN).map((point) => network.position(point));
  const spread = (axis: keyof Position): number => spanOf(nearest.map((each) => each[axis])).half;
  const sideOn = spread("x") >= spread("y") ? "north" : "west";
  const looking = isInShaft(network, along) ? sideOn : null;
  const { right, up, away } = AXES[looking ?? "down"];
  const reach = Math.ceil(Math.min(most, Math.max(least, 1.2 * spread(right), 1.2 * spread(up))));
  // The lead stays in the middle half, so that what lies beyond it is seen too.
  const centreOn = (axis: keyof Position): number => {
    const { middle } = spanOf(nearest.map((each) => each[axis] - lead[axis]));
    return toDecimetre(Math.max(-reach / 2, Math.min(reach / 2, middle)));
  };
  return {
    looking,
    reach,
    centre: [centreOn(right), centreOn(up)],
    place: (position) => [toDecimetre(position[right] - lead[right]), toDecimetre(position[up] - lead[up])],
    offPlane: (position) => Math.abs(position[away] - lead[away]),
  };
}
