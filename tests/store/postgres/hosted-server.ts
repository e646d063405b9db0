// A club's hosted database: the oldest PostgreSQL that the manual promises, with a self-signed certificate and a pooler.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { accountFor } from "../../../lib/store/postgres/account";
import { OLDEST_VERSION } from "../../../lib/store/postgres/outside";
import { afterFile } from "../../support/cleanup";
import { withClient } from "../../support/database";

/** Where Debian installs them. */
const PROGRAMS = `/usr/lib/postgresql/${OLDEST_VERSION}/bin`;
const POOLER = "/usr/sbin/pgbouncer";

export const canHost = [join(PROGRAMS, "initdb"), POOLER, "/usr/bin/openssl"].every((path) =>
  existsSync(path),
);

const ADMITTED = `hostssl all encrypted 127.0.0.1/32 trust
host all encrypted 127.0.0.1/32 reject
host all all 127.0.0.1/32 trust
`;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export function sql(url: string, text: string) {
  return withClient(url, async (client) => (await client.query(text)).rows);
}

/** Its certificate is for `localhost`. The user `encrypted` is let in only over TLS. The pooler offers none, and takes only `club`. */
export async function startHostedServer() {
  const folder = mkdtempSync(join(tmpdir(), "qmtrack-hosted-"));
  afterFile(() => rmSync(folder, { recursive: true, force: true }));
  const account = accountFor(folder);
  const options = { ...account, cwd: folder, env: { ...process.env, LC_ALL: "C" }, stdio: "ignore" } as const;
  const write = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    if (account) chownSync(join(folder, name), account.uid, account.gid);
  };
  const certify = (name: string) => {
    const request = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost -keyout ${name}.key -out ${name}.crt`;
    execFileSync("/usr/bin/openssl", request.split(" "), options);
    return join(folder, `${name}.crt`);
  };
  const start = async (program: string, args: string[], stop: NodeJS.Signals, url: string) => {
    const child = spawn(program, args, options);
    const exited = once(child, "exit");
    afterFile(() => child.kill(stop) && exited);
    await vi.waitFor(() => sql(url, "SELECT"), { timeout: 60_000 });
  };

  execFileSync(
    join(PROGRAMS, "initdb"),
    ["--no-sync", "--username=admin", "--encoding=UTF8", "cluster"],
    options,
  );
  write("cluster/pg_hba.conf", ADMITTED);
  const [certificate, otherCertificate] = [certify("cluster/server"), certify("other")];
  const port = await freePort();
  const url = (user: string, database: string, at = `127.0.0.1:${port}`) =>
    `postgresql://${user}@${at}/${database}`;
  const settings = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "ssl=on",
    "fsync=off",
  ];
  const admin = url("admin", "postgres");
  await start(
    join(PROGRAMS, "postgres"),
    ["-D", "cluster", ...settings.map((each) => `--${each}`)],
    "SIGQUIT",
    admin,
  );
  await sql(admin, "CREATE USER club; CREATE USER neighbour; CREATE USER encrypted");

  const poolerPort = await freePort();
  write("users.txt", '"club" ""\n');
  // Each transaction gets a connection with no settings left on it.
  write(
    "pooler.ini",
    `[databases]
* = host=127.0.0.1 port=${port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${poolerPort}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = transaction
server_reset_query_always = 1
`,
  );
  const pooled = (database: string) => url("club", database, `127.0.0.1:${poolerPort}`);
  await start(POOLER, ["pooler.ini"], "SIGTERM", pooled("postgres"));

  let databases = 0;
  /** The name of a new database, in which its administrator has run `setUp`. */
  async function database(setUp: string) {
    const name = `club_${++databases}`;
    await sql(admin, `CREATE DATABASE ${name}`);
    await sql(url("admin", name), setUp.replaceAll("$DATABASE", name));
    return name;
  }
  return { port, certificate, otherCertificate, url, pooled, database };
}
