import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { buildGeometry } from "../../../lib/analysis/geometry/build";
import { processSurveys } from "../../../lib/analysis/processing/process";
import { readRepository } from "../../../lib/analysis/repository/read";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { DEMO, makeRepository, tempFolder, writeFiles } from "../../support/repository";
import { hasTherion } from "../../support/tools";

afterEach(() => vi.unstubAllEnvs());

const EISORGEL = join(DEMO, "therion", "eisorgel");
const rift = (...more) =>
  ["survey rift", "centreline", "fix 1 0 0 0", "1 2 10 90 0", ...more, "endcentreline", "endsurvey\n"].join(
    "\n",
  );

/** Each call of what it gives is one ingest. */
function ingests(root) {
  let previous = [];
  return async (files = {}) => {
    writeFiles(root, files);
    const reading = await readRepository(root, { confined: true });
    const { models, problems } = await processSurveys(reading, { previous, confined: true });
    previous = models;
    const geometry = buildGeometry(models, reading.surveys);
    return { models, problems, geometry, at: (station) => geometry.whereabouts(station) };
  };
}

describe.skipIf(!hasTherion)("with therion", { timeout: 60_000 }, () => {
  test("inputs that therion would fail on do not cost the map, and only readings run it again", async () => {
    const root = makeRepository({
      "all.th": 'survey all\ninput terrain\nequate 2@rift 0@terrain\ninput "HÖHLE\\Rift"\nendsurvey\n',
      "Ho\u0308hle/rift.th": rift('station 1 "" entrance'),
    });
    const ingest = ingests(root);
    const first = await ingest();
    expect(first.problems).toEqual([]);
    expect(first.at("all.rift.2")).toMatchObject({
      position: { x: 10, y: 0, z: 0 },
      route: { entrance: "all.rift.1", length: 10 },
    });
    const noted = rift(
      "# wet",
      "team nobody at all",
      'station 1 "dig" entrance continuation',
      'station 2 "pit" continuation',
    );
    const drawn = `${noted}scrap s\npoint 1 1 continuation\nendscrap\n`;
    expect((await ingest({ "Ho\u0308hle/rift.th": drawn })).models[0].bytes).toBe(first.models[0].bytes);

    const failed = await ingest({ "Ho\u0308hle/rift.th": rift("2 3 five 0 0") });
    expect(failed.at("all.rift.2").position).toEqual({ x: 10, y: 0, z: 0 });
    expect(failed.problems).toMatchObject([
      { code: "not-processed" },
      { code: "survey-error", file: "Ho\u0308hle/rift.th", line: 5, text: "2 3 five 0 0" },
    ]);
    expect(failed.problems[1].message).not.toContain("data.th");
    expect(readdirSync(root)).toHaveLength(2);
  });

  test("of a thconfig, only the data and the coordinate system reach therion", async () => {
    const [marker, outside] = [
      join(tempFolder(), "ran"),
      makeRepository({ "far.th": rift().replace("rift", "far") }),
    ];
    const root = makeRepository({
      thconfig: `cs UTM34N\nsystem "touch ${marker}"\nsource rift.th\nsource\ninput ${outside}/far.th\nendsource\nexport model -o mine.3d\n`,
      "rift.th": rift().replace("fix 1 0 0 0", "cs UTM33N\nfix 1 700000 5200000 900"),
    });
    const { models } = await ingests(root)();
    const { coordinateSystem, stations } = readThreeD(models[0].bytes);
    expect([coordinateSystem, stations.names.sort()]).toEqual([
      expect.stringMatching(/epsg:32634/i),
      ["rift.1", "rift.2"],
    ]);
    expect([existsSync(marker), readdirSync(root).length]).toEqual([false, 2]);
  });

  test.each([
    ["JTSK", "400000 1200000"],
    ["iJTSK", "-400000 -1200000"],
    ["EPSG:5514", "-400000 -1200000"],
    ["EPSG:23030", "500000 4700000"],
  ])("needs no datum grid for %s, whatever therion.ini asks", async (system, place) => {
    const { problems, at } = await ingests(
      makeRepository({
        "therion.ini": "proj-missing-grid download\ncs-def unused\ncavern-path /no/such/program\n",
        "rift.th": rift().replace("fix 1 0 0 0", `date 2020.1.1\ncs ${system}\nfix 1 ${place} 900`),
      }),
    )();
    expect([problems, at("rift.2").position.z]).toEqual([[], 900]);
  });

  test("therion compiles the demo's cave to the .3d that it ships with, and we get the same", async () => {
    const copy = tempFolder();
    cpSync(EISORGEL, copy, { recursive: true });
    execFileSync("therion", { cwd: copy, stdio: "ignore" });
    const stationsIn = (bytes) => readThreeD(bytes).stations;
    const theirs = stationsIn(readFileSync(join(copy, "eisorgel.3d")));
    expect(stationsIn(readFileSync(join(EISORGEL, "eisorgel.3d")))).toEqual(theirs);
    const { models } = await ingests(EISORGEL)();
    expect([models[0].source, stationsIn(models[0].bytes)]).toEqual(["therion", theirs]);
  });
});

describe.each([hasTherion ? "therion" : [], "no-such-program"].flat())("with %s", (program) => {
  test("an imported .3d gives the positions", async () => {
    vi.stubEnv("QMTRACK_THERION", program);
    const root = makeRepository({
      "all.th": "survey all\nsurvey eisorgel\nimport Made.3d -filter eisorgel\nendsurvey\nendsurvey\n",
      "made.3d": readFileSync(join(EISORGEL, "eisorgel.3d")),
    });
    const { at, problems } = await ingests(root)();
    expect(problems).toEqual([]);
    expect(at("all.eisorgel.icefall.0").position).toEqual({ x: 523820, y: 5272330, z: 1896 });
  });
});

test("without therion, the demo's cave is placed by its .3d", async () => {
  vi.stubEnv("QMTRACK_THERION", "no-such-program");
  const { at, problems, geometry } = await ingests(DEMO)();
  expect(
    ["eisorgel.icefall.0", "4810.1.entrance.0"].map((station) => geometry.isOnPlan(station, null)),
  ).toEqual([true, true]);
  expect(problems).toEqual([]);
  expect(at("eisorgel.bellows.12").route.entrance).toBe("eisorgel.icefall.0");
});
