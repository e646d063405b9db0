import { setTimeout as sleep } from "node:timers/promises";
import { ensureBuilt } from "./build";
import { afterFile } from "./cleanup";
import { type CliOptions, spawnCli } from "./cli";
import { tempFolder } from "./repository";

/** Each look costs the server and the database some work, which a starting worker has to share the processor with. */
const POLL_MS = 150;

export interface ServerOptions {
  /** Without it: the demo. */
  path?: string;
  /** Without it: a new folder. `env.DATABASE_URL` from `migratedDatabase()` starts quicker. */
  data?: string;
  /** Without it: a free one. */
  port?: number;
  args?: string[];
  env?: CliOptions["env"];
  /** False returns as soon as the site answers. */
  waitForIngest?: boolean;
}

/** Runs `qmtrack serve` on a free port until `stop()` or the end of the test file, or whenever `atEnd` has it stopped. */
export async function startServer(options: ServerOptions = {}, atEnd = afterFile) {
  const { path, data = tempFolder(), port = 0, args = [], env, waitForIngest = true } = options;
  await ensureBuilt("site");
  const command = ["serve", ...(path ? [path] : []), "--port", String(port), "--data", data, ...args];
  const { child, stdout, stderr, ended } = await spawnCli(command, { env });
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return ended;
  };
  atEnd(stop);

  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const address = /^(http:\S+)\n/m.exec(stdout())?.[1];
      if (address) resolve(address);
    });
    void ended.then(() => reject(new Error(`qmtrack serve ended:\n${stderr()}`)));
  });

  /** Waits until no ingest is running, and gives the state that the last one left. */
  async function ingested() {
    const passphrase = env?.QMTRACK_PASSPHRASE;
    const headers = passphrase ? { Authorization: `Bearer ${passphrase}` } : undefined;
    const isPlacing = async () => (await (await fetch(`${url}/api/revision`, { headers })).json()).placing;
    for (; ; await sleep(POLL_MS)) {
      const response = await fetch(`${url}/api/health`, { headers });
      if (!response.ok) throw new Error(`/api/health answered ${response.status}:\n${stderr()}`);
      const { ingest } = await response.json();
      if (ingest === "failed" || (ingest === "idle" && !(await isPlacing())))
        return ingest as "idle" | "failed";
    }
  }
  if (waitForIngest) await ingested();
  return { url, data, child, stdout, stderr, ended, stop, ingested };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
