import { resolve } from "node:path";
import { markGeometryAwaited, markIngestRunning } from "../database/ingest-status";
import { keepRunning } from "../postgres/keep-running";
import { dataFolderOf, reachPostgres, withMigrated } from "../postgres/open-database";
import { UserError } from "../problems/user-error";
import { locateRepository } from "../repository/locate";
import { listen } from "../server/http-server";
import { packageFile } from "../server/package-files";
import { loadSite } from "../server/site";
import { catchStopSignals } from "../server/stop-signals";
import { superviseWorker } from "../server/supervise-worker";

export interface ServeOptions {
  port: string;
  host: string;
  data?: string;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`--port takes a number from 0 to 65535, not "${text}".`);
}

/** Runs the database, the ingest worker and the site until a signal comes or one of them fails for good. */
export async function serve(path: string | undefined, options: ServeOptions): Promise<void> {
  const port = parsePort(options.port);
  const repository = resolve(path ?? packageFile("examples"));
  // A mistyped path is refused before it gets a data folder.
  locateRepository(repository);
  const choice = { path: repository, data: options.data };

  const endings: Promise<unknown>[] = [catchStopSignals().received];
  const stops: (() => Promise<void>)[] = [];
  try {
    const { url, hold } = await reachPostgres(choice);
    if (hold) {
      const postgres = await keepRunning(hold, dataFolderOf(choice));
      endings.push(postgres.failed);
      stops.push(postgres.release);
    }
    const server = await listen(options.host, port);
    stops.push(server.close);
    await withMigrated(url, async (db) => {
      await markIngestRunning(db);
      await markGeometryAwaited(db, true);
    });

    Object.assign(process.env, { DATABASE_URL: url, QMTRACK_REPOSITORY: repository });
    const worker = superviseWorker(packageFile("dist", "worker.mjs"));
    endings.push(worker.failed);
    stops.push(worker.stop);

    server.answerWith(await loadSite(options.host, server.port));
    console.error(`Serving ${path === undefined ? "the demo" : repository}. Ctrl-C stops it.`);
    if (hold) console.error(`Ticks and notes are kept in ${dataFolderOf(choice)}`);
    console.log(server.url);

    const ending = await Promise.race(endings);
    if (ending instanceof Error) throw ending;
  } finally {
    for (const stop of stops.reverse()) await stop().catch(console.error);
    // Next has no way to close the app's connections and timers. The caller reports any error first.
    setImmediate(() => process.exit());
  }
}
