import { execFile } from "node:child_process";
import { chmodSync, chownSync, cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../lib/base/package-files";
import { ensureBuilt } from "../support/build";
import { DEMO } from "../support/repository";
import { hasTool } from "../support/tools";

const run = promisify(execFile);
const INSTALL_MS = 20 * 60_000;
/** `daemon`, which is not the account that root lends to PostgreSQL. */
const ORDINARY_USER = 1;
const canIsolate = process.getuid?.() === 0 && ["unshare", "setpriv", "ip"].every(hasTool);
// What npm tells a script about this checkout must not reach the npm that installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|XDG_|DATABASE_URL|QMTRACK_)/.test(name),
  ),
);

const SOURCES = {
  async tarball(folder) {
    await ensureBuilt("code");
    await ensureBuilt("site");
    const { stdout } = await run("npm", ["pack", "--silent", "--pack-destination", folder], {
      cwd: packageFile(),
      env,
    });
    return join(folder, stdout.trim().split("\n").at(-1));
  },
  // This installs the last commit, not the working tree.
  git: async () => `git+${pathToFileURL(packageFile())}`,
};

describe.skipIf(!canIsolate).each(Object.keys(SOURCES))("installed from %s", (source) => {
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "qmtrack-install-"));
    chmodSync(folder, 0o755);
    cpSync(DEMO, join(folder, "surveys"), { recursive: true });
    cpSync(packageFile("tests/install/visit.js"), join(folder, "visit.mjs"));
    const from = await SOURCES[source](folder);
    await run("npm", ["install", "--prefix", folder, "--prefer-offline", from], { cwd: folder, env });
  }, INSTALL_MS);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test.each([0, ORDINARY_USER])("user %i serves a repository with no network", async (uid) => {
    const home = join(folder, `home-${uid}`);
    mkdirSync(home, { mode: 0o700 });
    chownSync(home, uid, uid);
    const asUser = ["setpriv", `--reuid=${uid}`, `--regid=${uid}`, "--clear-groups"];
    const visit = [process.execPath, "visit.mjs", "node_modules/.bin/qmtrack", "surveys"];
    const { stdout } = await run(
      "unshare",
      ["--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh", ...asUser, ...visit],
      {
        cwd: folder,
        env: { ...env, HOME: home },
      },
    );
    expect(JSON.parse(stdout)).toEqual({
      uid,
      networks: ["lo"],
      placed: true,
      tick: 201,
      photo: 201,
      statuses: [200, 200, 200, 200, 200, 200, 200],
    });
  });
});
