import type { FilterKeys } from "../../../model/filters/conditions";

/** The plan is drawn in whole decimetres, right and down from its top left corner. */
export const UNITS_PER_METRE = 10;

/** A station on some way, and the index of the one before it: -1 at an entrance. Ways share their stations. */
export type WayStation = [x: number, y: number, before: number];

/** What the page tells its script. `leads` are in the order of the list. */
export interface OfflineData {
  leads: { keys: FilterKeys; wayEnd: number }[];
  stations: WayStation[];
}
