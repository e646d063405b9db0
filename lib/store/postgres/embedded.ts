import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statfsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import lockfile from "proper-lockfile";
import { DiskFullError, isDiskFull, outageOf } from "../database/outage";
import { messageOf, UserError } from "../../base/problems/user-error";
import { Cluster } from "./cluster";
import { failureReason } from "./failure";

// Each user of the server shares an advisory lock, and the last to leave stops the server.
// PostgreSQL drops the lock of a process that is killed, so nothing here can go stale.
const IN_USE = "7146, 1";
const SERVING = "7146, 2";
const PATIENCE_MS = 120_000;
const STARTING_OR_STOPPING = "57P03";
/** Failures that pass: the helpers of a killed server have yet to exit, or the port was taken meanwhile. */
const PASSING_FAILURE = /pre-existing shared memory|could not bind/;
/** PostgreSQL writes its log of changes in files of this size. */
const WAL_SEGMENT_BYTES = 16 * 1024 * 1024;

/** One process's claim on the embedded PostgreSQL, which runs for as long as anyone has one. */
export interface Hold {
  url: string;
  /** Settles if the server goes away before `release`. */
  lost: Promise<void>;
  /** False if another process is already the site of this data folder. */
  claimServing(): Promise<boolean>;
  release(): Promise<void>;
}

interface Session {
  client: pg.Client;
  url: string;
}

async function lockFolder(folder: string): Promise<() => Promise<void>> {
  // A laptop that slept loses the lock, and a full disk has no room for it. PostgreSQL's own interlock still keeps out a second server.
  const options = { realpath: false, stale: 5000, update: 1000, onCompromised: () => undefined };
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(50)) {
    try {
      return await lockfile.lock(join(folder, "postgres"), options);
    } catch (error) {
      if (isDiskFull(error)) return async () => undefined;
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED" || Date.now() > deadline) throw error;
    }
  }
}

async function whileLocked<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lockFolder(folder);
  try {
    return await work();
  } finally {
    await unlock().catch(() => undefined);
  }
}

async function knock(url: string): Promise<Session | "busy" | "absent"> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  // A broken connection also emits "end", which is what `lost` waits for.
  client.on("error", () => undefined);
  try {
    await client.connect();
    return { client, url };
  } catch (error) {
    await client.end();
    if (isDiskFull(error)) throw error;
    return (error as pg.DatabaseError).code === STARTING_OR_STOPPING ? "busy" : "absent";
  }
}

/** `wanted` if it is free, else any free port. */
async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, "127.0.0.1");
  try {
    await once(probe, "listening");
    return (probe.address() as AddressInfo).port;
  } catch (error) {
    if (wanted === 0) throw error;
    return await freePort(0);
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}

async function joinOrStart(cluster: Cluster, folder: string, wantedPort: number): Promise<Session> {
  await cluster.createIfMissing();
  cluster.checkVersion();
  let starting: ChildProcess | undefined;
  let retries = 100;
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(20)) {
    const recorded = cluster.recordedServer();
    const answer = recorded ? await knock(cluster.url(recorded.port)) : "absent";
    if (typeof answer === "object") return answer;
    const hasFailed = Boolean(starting?.exitCode ?? starting?.signalCode);
    if (hasFailed) {
      if (!PASSING_FAILURE.test(cluster.log()) || retries-- === 0) break;
      starting = undefined;
      await sleep(200);
    } else if (!starting && answer === "absent") {
      // After a crash the old port is best, since other processes may still have it in their URL.
      starting = await cluster.start(await freePort(recorded?.port ?? wantedPort));
      starting.unref();
    }
  }
  const reason = failureReason(starting ?? { exitCode: null, signalCode: null }, cluster.log());
  throw new UserError(`PostgreSQL did not start in ${folder}:\n${reason}`);
}

async function tryLock(client: pg.Client, key: string): Promise<boolean> {
  const { rows } = await client.query<{ got: boolean }>(`SELECT pg_try_advisory_lock(${key}) AS got`);
  return rows[0]?.got === true;
}

async function hold(folder: string, wantedPort: number): Promise<Hold> {
  const cluster = new Cluster(folder);
  const { client, url } = await whileLocked(folder, async () => {
    const session = await joinOrStart(cluster, folder, wantedPort);
    await session.client.query(`SELECT pg_advisory_lock_shared(${IN_USE})`);
    return session;
  });
  let released = false;
  return {
    url,
    lost: new Promise((resolve) => client.once("end", () => released || resolve())),
    claimServing: () => tryLock(client, SERVING),
    async release() {
      released = true;
      await whileLocked(folder, async () => {
        const last = await tryLock(client, IN_USE).catch(() => false);
        await client.query("SELECT pg_advisory_unlock_all()").catch(() => undefined);
        await client.end();
        if (last) await cluster.stop();
      });
    },
  };
}

/** Renames a data folder, unless its server is running or the system refuses. Says whether it did. */
export function renameIfIdle(folder: string, newName: string): Promise<boolean> {
  return whileLocked(folder, async () => {
    if (new Cluster(folder).recordedServer()) return false;
    try {
      renameSync(folder, newName);
    } catch {
      return false;
    }
    // The lock went with the folder.
    rmSync(join(newName, "postgres.lock"), { recursive: true, force: true });
    return true;
  });
}

/** A full disk may have had no room for PostgreSQL's own account of it. */
function failedForSpace(error: unknown, folder: string): boolean {
  if (isDiskFull(error) || /No space left on device|quota exceeded/.test(messageOf(error))) return true;
  if (!existsSync(folder)) return false;
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize < WAL_SEGMENT_BYTES;
}

/** Joins the PostgreSQL that runs on a data folder, creating and starting it (on `port`, if free) as needed. */
export async function holdPostgres(dataFolder: string, port = 0): Promise<Hold> {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    return await hold(realpathSync(dataFolder), port);
  } catch (error) {
    if (failedForSpace(error, dataFolder))
      throw new DiskFullError(
        `The disk that holds ${dataFolder} is full. Free some space, then start again.`,
      );
    if (error instanceof UserError || outageOf(error)) throw error;
    throw new UserError(`Cannot use the data folder ${dataFolder}: ${messageOf(error)}`, undefined, {
      cause: error,
    });
  }
}
