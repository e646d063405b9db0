import type { FilterKeys } from "../../../model/filters/conditions";
import type { PlanDrawing } from "../../page-parts/plan-drawing";

/** What the page tells its script. `leads` are in the order of the list. */
export interface OfflineData {
  leads: { keys: FilterKeys; wayEnd: number }[];
  ways: PlanDrawing["ways"];
}
