import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ensureBuilt } from "../support/build";
import { afterFile } from "../support/cleanup";
import { runCli, spawnCli } from "../support/cli";
import { emptyDatabase } from "../support/database";
import { survey } from "../support/expedition";
import { gitIn } from "../support/git";
import { makeRepository, tempFolder, writeFiles } from "../support/repository";
import { FORMATS, PITCH } from "./formats";

const SLOW = 300_000;

/** A machine of its own, on which no command is given `--data` and git is not on the path. */
function machine() {
  const [home, folder] = [tempFolder(), tempFolder()];
  const env = {
    HOME: home,
    XDG_DATA_HOME: home,
    LOCALAPPDATA: home,
    PATH: "",
    QMTRACK_CAVERN: "none",
    QMTRACK_THERION: "none",
  };
  const at = (name) => join(folder, name);
  async function serve(name) {
    await ensureBuilt("site");
    const { child, stdout, stderr, ended } = await spawnCli(["serve", at(name), "--port", "0"], { env });
    const stop = () => (child.kill(), ended);
    afterFile(stop);
    await expect.poll(stdout, { timeout: SLOW }).toMatch(/^http:\S+\n/);
    const url = stdout().trim();
    const list = async () => (await (await fetch(`${url}/api/qms?status=all`)).json()).qms;
    await expect.poll(list, { timeout: SLOW }).not.toEqual([]);
    return { url, list, stderr, stop, data: /kept in (.*)/.exec(stderr())[1] };
  }
  const run = (args, name = "") => runCli(args, { env, cwd: at(name) });
  return { at, serve, run, git: gitIn(folder) };
}

test(
  "work is found again when its repository moves, and named when it is cloned",
  { timeout: SLOW },
  async () => {
    const { at, serve, run, git } = machine();
    writeFiles(
      at("camp"),
      Object.fromEntries(
        FORMATS.map(({ file, open }, index) => [`${index}/${file}`, open.replaceAll("rift", `rift${index}`)]),
      ),
    );
    gitIn(at("camp")).init();
    const first = await serve("camp");
    const pitches = (await first.list()).filter(({ description }) => description === PITCH);
    expect(pitches).toHaveLength(FORMATS.length);
    for (const { id } of pitches) {
      const body = JSON.stringify({ type: "tick", outcome: "dead-end", by: "Wren" });
      const headers = { "content-type": "application/json" };
      expect(
        (await fetch(`${first.url}/api/qms/${id}/events`, { method: "POST", headers, body })).status,
      ).toBe(201);
    }

    // A second clone, while the first is being served.
    git.run("clone", "camp", "second");
    for (const args of [
      ["apply", "."],
      ["patch", "."],
      ["backup", at("empty.json")],
    ]) {
      const { stderr } = await run(args, "second");
      expect(stderr).toContain("afresh");
      expect(stderr).toContain(`--data ${first.data}`);
    }
    await first.stop();

    renameSync(at("camp"), at("renamed"));
    expect((await run(["backup", at("work.json")], "renamed")).stdout).toContain("3 QMs");
    expect((await run(["restore", at("work.json")], "renamed")).stdout).toContain("3 here already");
    const second = await serve("renamed");
    expect(second.stderr()).toContain("Found the work");
    const ticked = (await second.list()).filter(({ status }) => status === "completed");
    expect(ticked.map(({ id }) => id).sort()).toEqual(pitches.map(({ id }) => id).sort());
    expect(existsSync(first.data)).toBe(false);

    // Cloned again and deleted, with the server left running.
    git.run("clone", "renamed", "again");
    rmSync(at("renamed"), { recursive: true });
    expect((await run(["patch", "again"])).stdout).toContain("Wren");
    await second.stop();
    expect((await run(["apply", "again"])).stdout).toBe("Wrote 3 QMs into 3 files.\n");
    expect(readFileSync(at("again/0/rift.svx"), "utf8")).toContain("Wren");
  },
);

test(
  "only the same repository takes over a database, and only if there is no other",
  { timeout: SLOW },
  async () => {
    const { at, run } = machine();
    const ingest = (name) => run(["ingest", name, "--no-geometry"]);
    const files = { "rift.svx": FORMATS[0].open };
    writeFiles(at("one"), files);
    writeFiles(at("two"), files);
    await ingest("one");
    expect((await ingest("two")).stderr).toMatch(/Starting afresh.*\n.*--data .*one-/);
    for (const name of ["one", "two"]) rmSync(at(name), { recursive: true });

    writeFiles(at("other"), { "pot.svx": survey("pot", [";QM1 A pot.2 - dig"]) });
    expect(await ingest("other")).toMatchObject({ stderr: "", stdout: expect.stringContaining("1 added") });
    writeFiles(at("three"), files);
    expect((await ingest("three")).stderr).toMatch(/Starting afresh.*\n.*--data .*one-.*\n.*--data .*two-/);
    renameSync(at("other"), at("moved"));
    expect((await ingest("moved")).stdout).toContain("0 added");
  },
);

test("no command hands on nothing in silence from a database that it has just made", async () => {
  const root = makeRepository({ "rift.svx": FORMATS[0].open });
  const onNew = async (...args) => runCli(args, { env: { DATABASE_URL: await emptyDatabase() } });
  for (const command of ["apply", "patch"])
    expect((await onNew(command, root)).stderr).toContain("Starting afresh");
  const file = join(root, "work.json");
  expect(await onNew("backup", file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("never been used"),
  });
  expect(existsSync(file)).toBe(false);
});
