import { execFile } from "node:child_process";
import {
  chmodSync,
  chownSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { installInto, megabytesOf, MOST_INSTALLED_MB, OUTSIDE_ENV, packInto } from "../../bench/installed";
import { packageFile } from "../../lib/base/package-files";
import { ensureBuilt } from "../support/build";
import { DEMO, writeFiles } from "../support/repository";
import { hasTool } from "../support/tools";

const run = promisify(execFile);
const INSTALL_MS = 20 * 60_000;
/** `daemon`, which is not the account that root lends to PostgreSQL. */
const ORDINARY_USER = 1;
const canIsolate = process.getuid?.() === 0 && ["unshare", "setpriv", "ip"].every(hasTool);

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));
const lockedVersion = (name: string) =>
  readJson(packageFile("package-lock.json")).packages[`node_modules/${name}`].version;

const SOURCES = {
  async tarball(folder) {
    await ensureBuilt("code");
    await ensureBuilt("site");
    return packInto(folder);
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
    await installInto(folder, await SOURCES[source](folder));
  }, INSTALL_MS);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test(`it takes at most ${MOST_INSTALLED_MB} MB`, () => {
    expect(megabytesOf(join(folder, "node_modules"))).toBeLessThanOrEqual(MOST_INSTALLED_MB);
  });

  test("it carries the Next and React of its build, and pins what it does not carry", () => {
    const installed = join(folder, "node_modules");
    for (const name of ["next", "react", "react-dom"]) {
      const { version } = readJson(installed, "qmtrack/.next/packages", name, "package.json");
      expect([name, version]).toEqual([name, lockedVersion(name)]);
      expect(readdirSync(installed)).not.toContain(name);
    }
    const { dependencies } = readJson(installed, "qmtrack/package.json");
    for (const [name, asked] of Object.entries(dependencies))
      expect([name, asked]).toEqual([name, lockedVersion(name)]);
  });

  test("it holds nothing native, so that one tarball serves every system", () => {
    const files = readdirSync(join(folder, "node_modules/qmtrack"), { recursive: true, encoding: "utf8" });
    expect(files.filter((file) => /\.(node|exe|dll|dylib|so[\d.]*)$/.test(file))).toEqual([]);
  });

  test("its export loads, and has its types", async () => {
    const script = 'import { walkSurvey } from "qmtrack"; console.log(typeof walkSurvey);';
    const { stdout } = await run(process.execPath, ["--input-type=module", "-e", script], { cwd: folder });
    expect(stdout).toBe("function\n");
    const installed = join(folder, "node_modules/qmtrack");
    const types = readFileSync(join(installed, readJson(installed, "package.json").types), "utf8");
    expect(types).toContain("export function walkSurvey");
    // No package of types is installed with it.
    expect(types).not.toMatch(/^import /m);
  });

  test.each([0, ORDINARY_USER])(
    "user %i serves a repository with no network, beside another Next",
    async (uid) => {
      const broken = 'throw new Error("This is not the copy that the site was built with");';
      writeFiles(folder, { "node_modules/next/index.js": broken, "node_modules/react/index.js": broken });
      onTestFinished(() => {
        for (const name of ["next", "react"]) rmSync(join(folder, "node_modules", name), { recursive: true });
      });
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
          env: { ...OUTSIDE_ENV, HOME: home },
        },
      );
      expect(JSON.parse(stdout)).toEqual({
        uid,
        networks: ["lo"],
        placed: true,
        tick: 201,
        photo: 201,
        german: { tag: "de", hasItsWords: true },
        statuses: [200, 200, 200, 200, 200, 200, 200],
      });
    },
  );
});
