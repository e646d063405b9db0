import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { type ProcessOptions, processSurveys } from "../../../lib/analysis/processing/process";
import { readRepository } from "../../../lib/analysis/repository/read";
import { problemsOf, survey } from "../repository/reading";
import { runCli, spawnCli } from "../../support/cli";
import { copyDemo, DEMO, makeRepository, writeFiles } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { cavern } from "../../formats/three-d/oracle";

afterEach(() => vi.unstubAllEnvs());

/** Each call of what it gives is one ingest. */
function ingests(root: string, options: Partial<ProcessOptions> = {}) {
  let previous: ProcessOptions["previous"] = [];
  return async (files: Parameters<typeof writeFiles>[1] = {}) => {
    writeFiles(root, files);
    const reading = await readRepository(root, { confined: true });
    const { models, problems } = await processSurveys(reading, { previous, confined: true, ...options });
    previous = models;
    const text = problems.map(({ message }) => message).join("\n");
    return { models, bytes: models[0]?.bytes, text, problems: problemsOf({ ...reading, problems }) };
  };
}

const withoutCavern = () =>
  vi.stubEnv("QMTRACK_CAVERN", "no-such-program").stubEnv("QMTRACK_THERION", "no-such-program");

describe.skipIf(!hasCavern)("with cavern", () => {
  test("runs again for data but not for comments, and writes nothing in the repository", async () => {
    const root = makeRepository({ "-w $(a) b.svx": "*include rift\n", "rift.svx": survey("rift") });
    const ingest = ingests(root);
    const first = await ingest();
    expect(first).toMatchObject({ models: [{ source: "cavern" }], problems: [] });
    const commented = survey("rift", "", ";QM1 A rift.2 - pitch")
      .replace("5 0 0", "5 0 0 ; wet")
      .replaceAll("\n", "\r\n");
    expect((await ingest({ "rift.svx": commented })).bytes).toBe(first.bytes);
    expect((await ingest({ "rift.svx": survey("rift", "3 4 5 0 0") })).bytes!.length).toBeGreaterThan(
      first.bytes!.length,
    );
    expect(readdirSync(root)).toHaveLength(2);
  });

  test("errors follow their lines without another run", async () => {
    const ingest = ingests(
      makeRepository({ "all.svx": "*include in/rift\n", "in/rift.svx": survey("rift") }),
    );
    const failed = await ingest({ "in/rift.svx": survey("rift", "3 4 five 0 0") });
    expect(failed.problems).toEqual(["all.svx:0 not-processed", "in/rift.svx:4 survey-error"]);

    vi.stubEnv("QMTRACK_CAVERN", process.execPath);
    const moved = await ingest({ "in/rift.svx": survey("rift", "; a note", "3 4 five 0 0") });
    expect(moved.problems).toEqual(["all.svx:0 not-processed", "in/rift.svx:5 survey-error"]);
    vi.unstubAllEnvs();
    expect((await ingest({ "in/rift.svx": survey("rift", "3 4 5 0 0") })).problems).toEqual([]);
  });

  test("tries again when a file is saved in an encoding that it reads", async () => {
    const ingest = ingests(makeRepository({ "a.svx": Buffer.from(survey("rift"), "utf16le") }));
    expect((await ingest()).problems).toContain("a.svx:0 not-processed");
    expect((await ingest({ "a.svx": survey("rift") })).problems).toEqual([]);
  });

  test("where nothing can be placed, the last result stays, or else a .3d stands in", async () => {
    const root = makeRepository({ "a.svx": survey("rift", "*fix 1 0 0 0") });
    const made = readFileSync(cavern(join(root, "a.svx")));
    const ingest = ingests(root);
    const { bytes } = await ingest();
    expect((await ingest({ "a.svx": survey("rift", "*fix 1 0 O 0") })).bytes).toBe(bytes);
    expect((await ingests(root)({ "a.3d": made })).models).toMatchObject([{ source: "file", bytes: made }]);
  });

  test.skipIf(process.platform !== "linux")("explains an include of the wrong letter case", async () => {
    const result = await ingests(
      makeRepository({ "all.svx": "*include bigrift\n", "BigRift.svx": survey("rift") }),
    )();
    expect(result.problems).toContain("all.svx:1 survey-error");
    expect(result.text).toContain(
      "the file is BigRift.svx, and on this system an *include must match its letter case",
    );
  });

  test.each([
    ["all.svx:1", { "all.svx": "*include ../outside\n" }],
    [
      "old.svx:1",
      {
        "all.svx": "*include old\n",
        "old.svx": "*include ../outside\n",
        "qmtrack.json": '{"ignore":["old.svx"]}',
      },
    ],
    ["all.svx:1", { "all.svx": "*include a.mak\n", "a.mak": "#../outside.dat;\n" }],
  ])("is not run on data that leads out of the repository (%#)", async (place, files) => {
    const root = join(makeRepository({ "outside.svx": survey("rift") }), "repository");
    writeFiles(root, { ...files, "all.svx": files["all.svx"] + survey("pot") });
    const result = await ingests(root)();
    expect(result.problems).toEqual([`${place} not-processed`]);
    expect(result.bytes).toHaveLength(0);
  });

  test("stray files are not each processed", async () => {
    const strays = Array.from({ length: 40 }, (_, i) => [`old/${i}.svx`, survey(`old${i}`, "*fix 1 0 0 0")]);
    const { models } = await ingests(makeRepository(Object.fromEntries(strays)))({
      "all.svx": "*include rift\n",
      "rift.svx": survey("rift"),
      "loose.svx": survey("loose", ";QM1 A loose.2 - tied to nothing"),
      "new/pot.svx": survey("pot", "*fix 1 9 9 9", ";QM1 A pot.2 - pitch"),
    });
    expect(models.map(({ top }) => top)).toEqual(["all.svx", "new/pot.svx"]);
  });
});

describe.skipIf(process.platform === "win32")("a program that never ends", () => {
  function hanging() {
    const folder = makeRepository({ cavern: '#!/bin/sh\necho "$$ $PWD" > "$0.started"\nexec sleep 60\n' });
    const program = join(folder, "cavern");
    chmodSync(program, 0o755);
    vi.stubEnv("QMTRACK_CAVERN", program);
    const started = () =>
      vi.waitUntil(
        () => existsSync(`${program}.started`) && readFileSync(`${program}.started`, "utf8"),
        15_000,
      );
    const gone = async () => {
      const [, pid, scratch] = /^(\d+) (.*)/.exec(await started())!;
      await vi.waitUntil(() => !existsSync(scratch!), 15_000);
      expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
    };
    return { root: makeRepository({ "a.svx": survey("rift") }), started, gone };
  }

  test("is stopped at the time limit", async () => {
    const { root } = hanging();
    expect((await ingests(root, { timeLimitMs: 300 })()).text).toContain("stopped after 0.3 seconds");
  });

  test("is stopped on request", async () => {
    const { root, started, gone } = hanging();
    const controller = new AbortController();
    void started().then(() => controller.abort());
    await expect(ingests(root, { signal: controller.signal })()).rejects.toThrow("aborted");
    await gone();
  });

  test("dies with a command that is killed", async () => {
    const { root, started, gone } = hanging();
    const { child } = await spawnCli(["list", root, "--geometry"]);
    await started();
    child.kill("SIGKILL");
    await gone();
  });
});

describe("without cavern", () => {
  const shipped = readFileSync(join(DEMO, "expedition.3d"));
  const CAMP = "caves-4810/1/deep/camp.svx";

  test("the demo's .3d is current until its data changes", async () => {
    withoutCavern();
    const root = copyDemo();
    const ingest = ingests(root);
    expect(await ingest()).toMatchObject({
      models: [{ source: "file", bytes: shipped }, { source: "file" }],
      problems: [],
    });
    utimesSync(join(root, "expedition.3d"), 1e9, 1e9);
    const camp = readFileSync(join(root, CAMP), "utf8");
    expect((await ingest({ [CAMP]: `; a note\n${camp}` })).problems).toEqual([]);
    expect((await ingest({ [CAMP]: `*calibrate tape 0.2\n${camp}` })).problems).toEqual([
      "expedition.3d:0 stale-3d",
    ]);
    expect((await ingest()).problems).toEqual(["expedition.3d:0 stale-3d"]);
    expect((await ingests(root)()).text).toContain("has changed since");
  });

  test("a .3d that lacks stations is old, whatever the file times say", async () => {
    withoutCavern();
    const root = copyDemo();
    const camp = readFileSync(join(root, CAMP), "utf8").replace("*end", "1 new 5 0 0\n*end");
    expect((await ingests(root)({ [CAMP]: camp })).text).toContain(
      "it lacks 1 station, such as 4810.1.camp.new",
    );
  });

  test("finds a .3d of another name, obeys qmtrack.json, and keeps the last when it goes bad", async () => {
    withoutCavern();
    const root = copyDemo();
    rmSync(join(root, "expedition.3d"));
    const ingest = ingests(root);
    expect(await ingest({ "junk.3d": "a mesh" })).toMatchObject({ bytes: { length: 0 }, problems: [] });
    expect((await ingest({ "out/model.3d": shipped })).bytes).toEqual(shipped);
    const named = await ingest({ "qmtrack.json": '{"processed":{"expedition.svx":"junk.3d"}}' });
    expect(named.text).toContain("not read: it is not a Survex .3d file");
    expect(named.bytes).toEqual(shipped);
    expect((await ingest({ "qmtrack.json": '{"processed":"gone.3d"}' })).text).toContain(
      '"gone.3d" does not exist',
    );
  });

  test("list --geometry gives whereabouts to the centimetre", async () => {
    const { stdout } = await runCli(["list", DEMO, "--geometry", "--format", "json"], { env: { PATH: "" } });
    expect(JSON.parse(stdout)).toContainEqual(
      expect.objectContaining({
        position: { x: expect.any(Number), y: expect.any(Number), z: expect.any(Number) },
        route: expect.objectContaining({ entrance: "4810.12.blowhole.0" }),
        nearby: expect.objectContaining({ cave: "4810-7", along: null }),
      }),
    );
    expect(stdout).not.toMatch(/": -?\d+\.\d{3}/);
  });
});
