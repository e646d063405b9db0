import type { ProcessOptions } from "../../analysis/processing/process";
import type { Problem } from "../../base/problems/problem";
import type { Db } from "../../store/database/client";
import { ingestOnce, type IngestSummary } from "./ingest";
import { ingestGeometry } from "../placing/geometry";

export interface IngestAndGeometry {
  summary: IngestSummary;
  /** The problems of the geometry, once that is stored too. */
  geometry: Promise<Problem[]>;
}

/** Ingests, and starts processing the surveys as soon as they are read, so that `cavern` runs while the QMs are stored. */
export async function ingestWithGeometry(
  db: Db,
  path: string,
  onTopFile?: ProcessOptions["onTopFile"],
): Promise<IngestAndGeometry> {
  let unwanted = new AbortController();
  let geometry = Promise.resolve<Problem[]>([]);
  const ingested: Promise<IngestSummary> = ingestOnce(db, path, {
    onRead(reading) {
      unwanted.abort();
      unwanted = new AbortController();
      geometry = ingestGeometry(db, reading, { signal: unwanted.signal, onTopFile, ingested });
      // It may fail before the caller waits for it.
      geometry.catch(() => undefined);
    },
  });
  try {
    const summary = await ingested;
    return { summary, geometry };
  } catch (error) {
    unwanted.abort();
    await geometry.catch(() => undefined);
    throw error;
  }
}
