import type { FSWatcher } from "chokidar";
import type { Db } from "../../store/database/client";
import { markIngestEnded, markIngestRunning } from "../../store/queries/ingest-status";
import { causeOf } from "../../store/database/outage";
import { messageOf } from "../../base/problems/user-error";
import { ReadCache } from "../../formats/files/cache";
import { locateRepository } from "../../analysis/repository/locate";
import { ingestOnce } from "../ingest/ingest";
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

  const startWatching = (): FSWatcher =>
    watchRepository({
      root: locateRepository(path).root,
      folders,
      wasRead: (file) => files.has(file),
      onChange: () => {
        changed = true;
        scheduler.request();
      },
      onReady: () => scheduler.request(),
      onError: (error) =>
        log(`cannot watch for changes, so they may take two minutes to show: ${messageOf(error)}`),
    });

  const scheduler = new Scheduler(async () => {
    clearTimeout(next);
    const expected = changed;
    changed = false;
    try {
      if (expected) await markIngestRunning(db);
      const summary = await ingestOnce(db, path, cache);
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
    next = setTimeout(() => void scheduler.run(), failure ? RETRY_MS : REREAD_MS);
  });
  void scheduler.run();
}
