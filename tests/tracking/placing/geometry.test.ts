import { describe, expect, test } from "vitest";
import { facetsOf } from "../../../lib/store/queries/facets";
import { geometryState, geometryVersion, loadGeometry } from "../../../lib/store/queries/geometry";
import { ingestHealth, ingestStatus, markGeometryAwaited } from "../../../lib/store/queries/ingest-status";
import { lockGeometry, lockPlaces } from "../../../lib/store/database/locks";
import { listProblems } from "../../../lib/store/queries/problems";
import { allQms } from "../../../lib/store/queries/qms";
import { currentRevision } from "../../../lib/store/queries/revision";
import { parseFilter } from "../../../lib/model/filters/filter";
import { parseSort } from "../../../lib/model/filters/sort";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { ingestGeometry } from "../../../lib/tracking/placing/geometry";
import { placeNewQms } from "../../../lib/tracking/placing/places";
import { runCli } from "../../support/cli";
import { expedition } from "../../support/expedition";
import { hasCavern } from "../../support/tools";

const QMS = [
  ";QM1 A pot.2 - ledge",
  ";QM2 B pot.4 - end",
  ";QM3 C pot.99 - lost",
  ";QM4 C pot.7 - back under",
];

/** Down 50 m, out for 200 m, down 10 m and back, so that station 7 lies under the foot of the pitch. */
function pot({ pitch = 50, lines = QMS } = {}) {
  const legs = [
    `1 2 ${pitch} - down`,
    "2 3 100 090 0",
    "3 4 100 090 0",
    "4 5 10 - down",
    "5 6 100 270 0",
    "6 7 100 270 0",
  ];
  const head = [
    "*cs UTM33N",
    "*cs out UTM33N",
    "*begin pot",
    "*date 2031.07.20",
    "*fix 1 400000 5200000 1500",
    "*entrance 1",
  ];
  return [...head, ...legs, ...lines, "*end pot", ""].join("\n");
}

async function placed(text = pot()) {
  const camp = await expedition({ "pot.svx": text });
  const process = async () => ingestGeometry(camp.db, (await camp.ingest()).reading);
  await process();
  const codes = async () =>
    (await listProblems(camp.db, { limit: 99, offset: 0 })).problems.map(({ code }) => code);
  return { ...camp, process, codes, depth: async (name) => (await camp.named(name)).whereabouts?.depth };
}

const names = (qms) => qms.map(({ name }) => name).join(" ");

test("health waits for the first geometry, and the pages do not", async () => {
  const { db, list } = await expedition({ "pot.svx": pot() });
  await markGeometryAwaited(db, true);
  const { state, finishedAt } = await ingestStatus(db);
  const healthAfter = (ms) => ingestHealth(db, Date.parse(finishedAt) + ms);
  expect([state, await healthAfter(0), await healthAfter(6000)]).toEqual(["idle", "running", "idle"]);
  expect((await geometryState(db)).state).toBe("working");
  await markGeometryAwaited(db, false);
  expect(await ingestHealth(db)).toBe("idle");
  expect(await geometryState(db)).toMatchObject({
    state: "none",
    advice: { values: { products: "Survex" } },
  });
  expect(await loadGeometry(db)).toBeNull();
  await expect(list({ near: "pot.2" })).rejects.toThrow(/needs processed surveys/);
});

test("an ingest and a tick go through while geometry holds its locks", async () => {
  const camp = await expedition({ "pot.svx": pot() });
  await camp.db.$transaction(async (tx) => {
    await lockGeometry(tx);
    await lockPlaces(tx);
    await camp.save("pot.svx", pot({ lines: [...QMS, ";QM5 A pot.3 - aven"] }));
    expect((await camp.post((await camp.named("QM5")).id, { type: "tick" })).qm.status).toBe("completed");
  });
});

describe.skipIf(!hasCavern)("with cavern", () => {
  test("positions follow the data, and the revision follows them", async () => {
    const camp = await placed();
    expect((await camp.named("QM2")).whereabouts).toMatchObject({
      position: { x: 400200, z: 1450 },
      route: { length: 250 },
    });
    expect((await loadGeometry(camp.db)).version).toBe(await geometryVersion(camp.db));

    const { reading } = await camp.save("pot.svx", pot({ pitch: 80 }));
    const before = await currentRevision(camp.db);
    expect(await camp.depth("QM1")).toBe(50);
    await ingestGeometry(camp.db, reading);
    expect(await camp.depth("QM1")).toBe(80);
    expect(await currentRevision(camp.db)).not.toBe(before);
  });

  test("the same data writes no row", async () => {
    const camp = await placed();
    const writes = () => camp.db
      .$queryRaw`SELECT xmin::text FROM "Place" UNION ALL SELECT xmin::text FROM "Geometry"
      UNION ALL SELECT xmin::text FROM "ProcessedSurvey"`;
    const before = await writes();
    await camp.process();
    expect(await writes()).toEqual(before);
  });

  test("when cavern fails the positions stay, and its errors outlive a QM ingest until it is mended", async () => {
    const camp = await placed();
    await camp.save("pot.svx", pot({ lines: [...QMS, "7 8 ten 090 0"] }));
    await camp.process();
    await camp.save("pot.svx", pot({ lines: [QMS[0], "7 8 ten 090 0"] }));
    expect(await camp.codes()).toContain("survey-error");
    expect(await camp.depth("QM1")).toBe(50);
    await camp.save("pot.svx", pot());
    await camp.process();
    expect(await camp.codes()).toEqual(["unknown-nearest-station"]);
  });

  test("data that never processed gives the error in the map's place", async () => {
    const { db } = await placed("*fix 1 0 O 0\n1 2 10 090 0\n");
    expect(await geometryState(db)).toMatchObject({
      state: "none",
      advice: { values: { place: expect.stringMatching(/pot\.svx:1$/) } },
    });
  });

  test("new and moved QMs are placed from what is stored", async () => {
    const camp = await placed();
    await camp.save("pot.svx", pot({ lines: [";QM1 A pot.5 - ledge"] }));
    globalThis.qmtrackGeometry = undefined;
    await placeNewQms(camp.db);
    expect(await camp.depth("QM1")).toBe(60);
    const lead = { survey: "pot", nearestStation: "3", grade: "A", description: "aven", by: "Wren" };
    expect((await addLead(camp.db, parseLeadRequest(lead))).whereabouts.route.length).toBe(150);
  });

  test("filters agree between the database and the command line, and sorts put the unplaced last", async () => {
    const camp = await placed();
    for (const [params, flags, expected] of [
      [{ minDepth: "55" }, ["--min-depth", "55"], "QM4"],
      [{ maxDepth: "50", maxDistance: "100" }, ["--max-depth", "50", "--max-distance", "100"], "QM1"],
      [{ maxGap: "10", minDepth: "-5" }, ["--max-gap", "10", "--min-depth", "-5"], "QM1 QM4"],
      [{ near: "POT.3", within: "100" }, ["--near", "POT.3", "--within", "100"], "QM1 QM2"],
    ]) {
      expect(names(await camp.list(params))).toBe(expected);
      expect(
        names(JSON.parse((await runCli(["list", camp.root, "--format", "json", ...flags])).stdout)),
      ).toBe(expected);
    }
    await expect(camp.list({ near: "pot.77" })).rejects.toThrow(/has no station 77/);
    expect((await facetsOf(camp.db, parseFilter({ minDepth: "55" }))).grades).toEqual([
      { value: "C", count: 1 },
    ]);

    const sorted = async (sort) =>
      names(await allQms(camp.db, { filter: parseFilter({}), sort: parseSort(sort) }));
    expect(await sorted("distance")).toBe("QM1 QM2 QM4 QM3");
    expect(await sorted("-depth,-distance")).toBe("QM4 QM2 QM1 QM3");
    for (const sort of ["distance", "-gap,-name"])
      for (const offset of [0, 1, 2, 3, 4]) {
        const page = await allQms(camp.db, {
          filter: parseFilter({}),
          sort: parseSort(sort),
          limit: 2,
          offset,
        });
        expect(names(page)).toBe(
          (await sorted(sort))
            .split(" ")
            .slice(offset, offset + 2)
            .join(" "),
        );
      }
  });
});

test.each([{ minDepth: "deep" }, { maxGap: "-1" }, { maxDistance: "1e3" }, { within: "50" }])(
  "%j is refused",
  (params) => expect(() => parseFilter(params)).toThrow(Object.keys(params)[0]),
);
