import type { Words } from "@/lib/base/words/words";
import type { Position } from "@/lib/model/geometry/geometry";
import { compassPoint } from "@/lib/model/geometry/wording";

/** The ways an elevation can face, clockwise. Each is a value of `?view=`; anything else is the plan. */
export const FACINGS = [
  "north",
  "north-east",
  "east",
  "south-east",
  "south",
  "south-west",
  "west",
  "north-west",
] as const;
export type Facing = (typeof FACINGS)[number];

export function isFacing(view: string): view is Facing {
  return FACINGS.some((facing) => facing === view);
}

/** Metres up and to the right on the screen, in Leaflet's order. */
export type Flat = [up: number, right: number];
export type Flatten = (position: Position) => Flat;

export function flattener(view: string): Flatten {
  if (!isFacing(view)) return ({ x, y }) => [y, x];
  const bearing = (FACINGS.indexOf(view) * Math.PI) / 4;
  const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)];
  return ({ x, y, z }) => [z, x * cos - y * sin];
}

/** What lies to the left and to the right of an elevation, as initials. */
export function sidesOf(facing: Facing, words: Words): string[] {
  const bearing = FACINGS.indexOf(facing) * 45;
  return [270, 90].map((turn) => compassPoint(bearing + turn, words));
}
