import { type Near, nearTest } from "../../model/filters/near";
import type { Tx } from "../database/client";
import { loadGeometry } from "./geometry";
import { placedStations } from "./places";
import { surveysFor } from "./stations";

/** The stations with a QM that are near enough, along the passage. */
export async function stationsNear(db: Tx, near: Near, caves: readonly string[]): Promise<string[]> {
  const surveys = await surveysFor(db, [near.station]);
  const isNear = nearTest(near, { geometry: await loadGeometry(db), surveys, caves });
  return (await placedStations(db)).filter(isNear);
}
