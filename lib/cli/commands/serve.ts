import { resolve } from "node:path";
import { warnOfSettings } from "../../analysis/processing/advice";
import { guarded } from "../../server/access/guard";
import { accessSettings, isLoopback } from "../../server/access/settings";
import { keepBackups } from "../../tracking/backup/rotation";
import { markGeometryAwaited, markIngestRunning } from "../../store/queries/ingest-status";
import { ingestedPath, sessionSecret } from "../../store/queries/repository";
import { keepRunning } from "../../store/postgres/keep-running";
import { dataFolderOf, openMigrated, reachPostgres } from "../../server/processes/open-database";
import { offeredLanguages } from "../../base/languages/catalogues";
import { UserError } from "../../base/problems/user-error";
import { locateRepository } from "../../analysis/repository/locate";
import { addressesOf, invitation } from "../../server/processes/addresses";
import { findDatabase } from "../../server/processes/find-database";
import { listen } from "../../server/processes/http-server";
import { packageFile } from "../../base/package-files";
import { loadSite } from "../../server/site/site";
import { catchStopSignals } from "../../server/processes/stop-signals";
import { superviseWorker } from "../../server/processes/supervise-worker";
import { watchSchema } from "../../server/processes/watch-schema";
import { STAGES, withProgress } from "../terminal/progress";
import { wantsWelcome, welcome } from "../terminal/welcome";

export interface ServeOptions {
  port: string;
  host: string;
  data?: string;
  publicRead?: boolean;
  behindProxy?: boolean;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`--port takes a number from 0 to 65535, not "${text}".`);
}

/** Runs the database, the ingest worker and the site until a signal comes or one of them fails for good. */
export async function serve(path: string | undefined, options: ServeOptions): Promise<void> {
  const port = parsePort(options.port);
  const access = accessSettings(options);
  // A fault in a translator's file is told now, and not on every page.
  offeredLanguages();
  warnOfSettings();
  const repository = resolve(path ?? packageFile("examples"));
  // A mistyped path is refused before it gets a data folder.
  const { root } = locateRepository(repository);

  const endings: Promise<unknown>[] = [catchStopSignals().received];
  const stops: (() => Promise<void>)[] = [];
  try {
    // First, since making a database takes seconds.
    const server = await listen(options.host, port);
    stops.push(server.close);
    const choice = await findDatabase({ path: repository, data: options.data });
    const { url, hold } = await withProgress(STAGES.database, () => reachPostgres(choice));
    if (hold) {
      const postgres = await keepRunning(hold, dataFolderOf(choice));
      endings.push(postgres.failed);
      stops.push(postgres.release);
    }
    // Requests under way are answered before the database stops.
    stops.push(server.close);
    const db = await openMigrated(url, dataFolderOf(choice));
    stops.push(() => db.$disconnect());
    endings.push((await watchSchema(db)).failed);
    // Only a reading tells a repository that was moved from another one, whose QMs must not be served.
    if (![null, root].includes(await ingestedPath(db))) {
      const { ingestOnce } = await import("../../tracking/ingest/ingest");
      await withProgress(STAGES.reading, () => ingestOnce(db, repository));
    }
    await markIngestRunning(db);
    await markGeometryAwaited(db, true);
    stops.push(keepBackups(db, dataFolderOf(choice)).stop);

    Object.assign(process.env, { DATABASE_URL: url, QMTRACK_REPOSITORY: repository });
    const worker = superviseWorker(packageFile("dist", "worker.mjs"));
    endings.push(worker.failed);
    stops.push(worker.stop);

    server.answerWith(guarded(await loadSite(options.host, server.port), access, await sessionSecret(db)));
    console.error(`Serving ${path === undefined ? "the demo" : repository}. Ctrl-C stops it.`);
    if (hold) console.error(`Ticks and notes are kept in ${dataFolderOf(choice)}`);
    const { own, shared } = addressesOf(options.host, server.port);
    const isShared = !isLoopback(options.host);
    if (isShared) console.error(invitation(shared));
    console.log(own);
    if (wantsWelcome()) stops.push(welcome(db, { address: own, isDemo: path === undefined, isShared }).stop);

    const ending = await Promise.race(endings);
    if (ending instanceof Error) throw ending;
  } finally {
    for (const stop of stops.reverse()) await stop().catch(console.error);
    // Next has no way to close the app's connections and timers. The caller reports any error first.
    setImmediate(() => process.exit());
  }
}
