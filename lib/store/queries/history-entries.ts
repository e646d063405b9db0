import { entryOf, type HistoryEntry } from "../../model/history/entries";
import { publicEvent } from "../../model/history/logged-event";
import type { Tx } from "../database/client";
import { historiesOf } from "./events";

/** One QM's history, oldest first. */
export async function historyEntries(tx: Tx, id: string): Promise<HistoryEntry[]> {
  const history = (await historiesOf(tx, [id])).get(id) ?? [];
  return history.map((event) => entryOf(publicEvent(event), history));
}
