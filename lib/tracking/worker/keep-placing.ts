import { threadPlacer } from "../../analysis/geometry/thread-placer";
import type { Reading } from "../../analysis/repository/reading";
import { packageFile } from "../../base/package-files";
import type { Db } from "../../store/database/client";
import { causeOf, isDiskFull, outageOf } from "../../store/database/outage";
import { markGeometryAwaited } from "../../store/queries/ingest-status";
import { ingestGeometry } from "../placing/geometry";
import { catchUpPlaces } from "../placing/places";
import { Scheduler } from "./scheduler";

const RETRY_MS = 2000;
/** Each try runs cavern again before it meets the disk. */
const FULL_DISK_RETRY_MS = 30_000;
/** Most saves change only leads, but it takes a look at every file to be sure. A run of such saves gets one this often. */
const BETWEEN_LOOKS_MS = 5000;

/**
 * Gives a function to call after each ingest, which returns at once. The surveys are processed behind it, one run
 * at a time; of the readings that arrive during a run, only the last is processed.
 */
export function keepPlacing(db: Db, log: (message: string) => void): (reading: Reading) => void {
  const stopping = new AbortController();
  // cavern would outlive the worker.
  process.once("exit", () => stopping.abort());
  const report = (error: unknown): void => log(`positions stay as they were: ${causeOf(error)}`);
  const placer = threadPlacer(packageFile("dist", "placer.mjs"));
  let latest: Reading | undefined;
  let lastRun: { surveys: Reading["surveys"]; at: number } | undefined;
  let postponed: NodeJS.Timeout | undefined;
  let waitingForDatabase = false;

  const placing = new Scheduler(() => catchUpPlaces(db, placer).catch(report));
  const processing = new Scheduler(async () => {
    const reading = latest;
    latest = undefined;
    if (!reading) return;
    lastRun = { surveys: reading.surveys, at: performance.now() };
    try {
      await ingestGeometry(db, reading, { signal: stopping.signal, placer }).catch((error: unknown) => {
        if (outageOf(error)) throw error;
        report(error);
      });
      await markGeometryAwaited(db, false);
      waitingForDatabase = false;
    } catch (error) {
      // No ingest need follow, and until this is done the map is old and health says `running`.
      if (!waitingForDatabase) report(error);
      waitingForDatabase = true;
      latest ??= reading;
      setTimeout(() => processing.request(), isDiskFull(error) ? FULL_DISK_RETRY_MS : RETRY_MS).unref();
    }
  });
  return (reading) => {
    latest = reading;
    void placing.run();
    // An ingest of saved files alone hands on the very same surveys. It may still have a corrected measurement.
    const wait = lastRun?.surveys === reading.surveys ? lastRun.at + BETWEEN_LOOKS_MS - performance.now() : 0;
    clearTimeout(postponed);
    postponed = setTimeout(() => void processing.run(), Math.max(0, wait));
  };
}
