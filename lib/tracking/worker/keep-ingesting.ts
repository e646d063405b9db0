import type { FSWatcher } from "chokidar";
import type { Db } from "../../store/database/client";
import { markIngestEnded, markIngestRunning } from "../../store/queries/ingest-status";
import { causeOf } from "../../store/database/outage";
import { messageOf } from "../../base/problems/user-error";
import { ReadCache } from "../../formats/files/cache";
import { locateRepository } from "../../analysis/repository/locate";
import { ingestOnce, type IngestSummary } from "../ingest/ingest";
import { keepPlacing } from "./keep-placing";
import { ForeignRepositoryError } from "../ingest/same-repository";
import { Scheduler } from "./scheduler";
import { describeIngest } from "./summary";
import { watchRepository } from "./watch";

const RETRY_MS = 2000;
/** Network drives report no changes, so the repository is also read now and then. */
const REREAD_MS = 2 * 60_000;

/** Ingests now, and again whenever the files change, for as long as the process lives. */
export function keepIngesting(db: Db, path: string, log: (message: string) => void): void {
  const cache = new ReadCache();
  const place = keepPlacing(db, log);
  let files = new Set<string>();
  let folders: string[] = [];
  let watcher: FSWatcher | undefined;
  let next: NodeJS.Timeout | undefined;
  let failure: string | undefined;
  let changed = true;
  let last: IngestSummary | undefined;
  /** The files that were saved since that ingest. Null where more may have happened, so that all must be looked at. */
  let saved: Set<string> | null = null;

  const readAll = (): void => {
    saved = null;
    void scheduler.run();
  };

  const startWatching = (): FSWatcher =>
    watchRepository({
      root: locateRepository(path).root,
      folders,
      wasRead: (file) => files.has(file),
      onChange: (file) => {
        saved = file === null ? null : (saved?.add(file) ?? null);
        changed = true;
        scheduler.request();
      },
      onReady: () => {
        saved = null;
        scheduler.request();
      },
      onError: (error) =>
        log(`cannot watch for changes, so they may take two minutes to show: ${messageOf(error)}`),
    });

  const scheduler = new Scheduler(async () => {
    const expected = changed;
    const since = last && saved ? { last, saved: [...saved] } : undefined;
    [changed, last, saved] = [false, undefined, new Set()];
    try {
      if (expected) await markIngestRunning(db);
      const summary = (last = await ingestOnce(db, path, { cache, since }));
      place(summary.reading);
      files = new Set(summary.files);
      if (expected || failure || summary.added + summary.changed + summary.removed > 0)
        log(describeIngest(summary));
      failure = undefined;
      if (summary.folders.join("\n") !== folders.join("\n")) {
        await watcher?.close();
        watcher = undefined;
        folders = summary.folders;
      }
      watcher ??= startWatching();
    } catch (error) {
      if (causeOf(error) !== failure) log(`ingest failed, and nothing was changed: ${causeOf(error)}`);
      failure = causeOf(error);
      // Another repository's serve got to an empty database first. The state would stay `running`.
      if (error instanceof ForeignRepositoryError) await markIngestEnded(db, failure).catch(() => undefined);
      // A watch does not survive its folder being unmounted or replaced.
      await watcher?.close();
      watcher = undefined;
    }
    if (since && !failure) return;
    clearTimeout(next);
    next = setTimeout(readAll, failure ? RETRY_MS : REREAD_MS);
  });
  void scheduler.run();
}
