import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { join, parse } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../base/problems/user-error";
import { DATABASE_SECRET } from "../../formats/files/private-files";
import { type Account, accountFor, canReach } from "./account";
import { installedProgram, installedVersion, prepareBinaries, removeCopiedBinaries } from "./binaries";
import { failureReason } from "./failure";

/** The data fits in memory and no query runs for long, where PostgreSQL expects a spinning disk and long reports. */
const PLANNER = ["jit=off", "random_page_cost=1.1", "max_parallel_workers_per_gather=0", "work_mem=16MB"];

const USER = "qmtrack";
const WINDOWS = process.platform === "win32";

/** The PostgreSQL files in a data folder, and the programs that work on them. Callers hold the folder's lock. */
export class Cluster {
  /** The one part of the data folder that PostgreSQL's account owns. */
  private readonly home: string;
  private readonly account: Account | undefined;
  private readonly secretFile: string;
  private readonly logFile: string;
  private readonly pidFile: string;
  private binaries: Promise<string> | undefined;

  constructor(private readonly dataFolder: string) {
    this.home = join(dataFolder, "postgres");
    this.secretFile = join(dataFolder, DATABASE_SECRET);
    this.logFile = join(dataFolder, "postgres.log");
    this.pidFile = join(this.home, "cluster", "postmaster.pid");
    fs.mkdirSync(this.home, { recursive: true, mode: 0o700 });
    this.account = accountFor(this.home);
  }

  url(port: number): string {
    const secret = fs.readFileSync(this.secretFile, "utf8").trim();
    return `postgresql://${USER}:${secret}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** What the server last wrote of itself. After a crash, both pid and port may be someone else's. */
  recordedServer(): { pid: number; port: number } | undefined {
    try {
      const [pid, , , port] = fs.readFileSync(this.pidFile, "utf8").split("\n").map(Number);
      return pid && pid > 0 && port ? { pid, port } : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
      throw error;
    }
  }

  /** What the last program to be started has printed. */
  log(): string {
    return fs.readFileSync(this.logFile, "utf8").trim().split("\n").slice(-8).join("\n");
  }

  /** PostgreSQL opens only the files of its own major version. */
  checkVersion(): void {
    const stored = fs.readFileSync(join(this.home, "cluster", "PG_VERSION"), "utf8").trim();
    if (stored === installedVersion()) return;
    throw new UserError(
      `The database in ${this.dataFolder} was made by PostgreSQL ${stored}, and this release of qmtrack has PostgreSQL ${installedVersion()}. Start with a new --data, and give qmtrack restore the newest file in ${join(this.dataFolder, "backups")}.`,
    );
  }

  /** Makes the cluster under another name and renames it, so that a first start cut short leaves no half of one. */
  async createIfMissing(): Promise<void> {
    if (fs.existsSync(join(this.home, "cluster"))) return;
    for (const name of fs.readdirSync(this.home).filter((entry) => entry.startsWith("new-")))
      fs.rmSync(join(this.home, name), { recursive: true, force: true, maxRetries: 5 });

    const draft = `new-${randomBytes(4).toString("hex")}`;
    const secret = randomBytes(24).toString("hex");
    const handover = join(this.home, `${draft}.secret`);
    fs.writeFileSync(this.secretFile, secret, { mode: 0o600, flush: true });
    fs.writeFileSync(handover, secret, { mode: 0o600, flag: "wx" });
    if (this.account) fs.lchownSync(handover, this.account.uid, this.account.gid);

    const initdb = await this.run("initdb", [
      `--pgdata=${this.pathForServer(draft)}`,
      `--pwfile=${this.pathForServer(`${draft}.secret`)}`,
      `--username=${USER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // The built-in locale is the same on every system, so the folder can move between them.
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ]);
    const [status] = await once(initdb, "exit");
    fs.rmSync(handover);
    if (status !== 0)
      throw new UserError(
        `Cannot create a database in ${this.dataFolder}:\n${failureReason(initdb, this.log())}`,
      );
    fs.renameSync(join(this.home, draft), join(this.home, "cluster"));
  }

  /** Starts a server, once the caller has found that none answers. The process ends if the start fails. */
  async start(port: number): Promise<ChildProcess> {
    const stale = this.recordedServer();
    // A power cut can leave the file empty, which PostgreSQL will not clear by itself.
    if (!stale) fs.rmSync(this.pidFile, { force: true });
    // A folder restored from a copy may be open to others, which PostgreSQL refuses.
    fs.chmodSync(join(this.home, "cluster"), 0o700);
    const folder = ["-D", this.pathForServer("cluster")];
    const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", ...PLANNER]
      .concat("timezone=UTC", "log_checkpoints=off")
      .map((setting) => `--${setting}`);
    // Only pg_ctl can shed an administrator's rights on Windows.
    if (WINDOWS) return this.run("pg_ctl", ["start", ...folder, "-o", settings.join(" ")]);
    // PostgreSQL takes a live process of the recorded pid for a server, unless told that it is its grandparent.
    // It still checks that no process uses the old shared memory, which deleting the file would prevent.
    return this.run("postgres", [...folder, ...settings], { PG_GRANDPARENT_PID: String(stale?.pid ?? 0) });
  }

  /** Stops the server, which the caller has just seen to answer. */
  async stop(): Promise<void> {
    const server = this.recordedServer();
    if (!server) return;
    if (WINDOWS) execFileSync(installedProgram("pg_ctl"), ["kill", "INT", String(server.pid)]);
    else process.kill(server.pid, "SIGINT");
    for (let waited = 0; waited < 60_000 && this.recordedServer() && isAlive(server.pid); waited += 10)
      await sleep(10);
    // Removing its pid file is the server's last act but for exiting.
    for (let waited = 0; waited < 200 && isAlive(server.pid); waited += 5) await sleep(5);
    await this.tidy();
  }

  tidy(): Promise<void> {
    return removeCopiedBinaries(this.dataFolder, this.account);
  }

  /** Below a private folder, such as root's home, the account gets to its own through an inherited descriptor. */
  private pathForServer(name: string): string {
    if (canReach(this.account, this.home)) return join(this.home, name);
    if (process.platform === "linux") return `/proc/self/fd/3/${name}`;
    throw new UserError(
      `PostgreSQL cannot run as root, and no other user can reach ${this.dataFolder}. Run qmtrack as an ordinary user, or choose another --data.`,
    );
  }

  private async run(
    program: string,
    args: string[],
    env: Record<string, string> = {},
  ): Promise<ChildProcess> {
    const binaries = await (this.binaries ??= prepareBinaries(this.dataFolder, this.account));
    const log = fs.openSync(this.logFile, "w", 0o600);
    const home = this.account ? [fs.openSync(this.home, "r")] : [];
    // PGDATA, PGPORT and the like are meant for some other server, and the locale may not be installed.
    const inherited = Object.entries(process.env).filter(([name]) => !/^(PG|QMTRACK_)/.test(name));
    try {
      const child = spawn(join(binaries, program), args, {
        ...this.account,
        cwd: parse(binaries).root,
        env: { ...Object.fromEntries(inherited), ...env, LC_ALL: "C" } as unknown as NodeJS.ProcessEnv,
        stdio: ["ignore", log, log, ...home],
        // Ctrl-C in one terminal must not reach a server that a command in another is using.
        detached: program !== "initdb",
        windowsHide: true,
      });
      await once(child, "spawn");
      return child;
    } finally {
      for (const descriptor of [log, ...home]) fs.closeSync(descriptor);
    }
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
