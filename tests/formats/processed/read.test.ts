import { copyFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { locateQms } from "../../../lib/cli/commands/locate-qms";
import { problemsOf, read, survey } from "../../analysis/repository/reading";
import { makeRepository } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { cavern, compassData, FIRST_TRIP, SECOND_TRIP, SHEET } from "./compass";

const DATA = compassData(FIRST_TRIP, SECOND_TRIP);
const PROJECT = "#thistle.dat,A1[m,100,200,300];\r\n";
const RIFT = survey("rift", ";QM1 A rift.2 - pitch");

async function located(root: string) {
  const reading = await readRepository(root);
  const geometry = await locateQms(reading);
  const places = reading.qms.map((qm) => [qm.cave, qm.nearestStation, qm.whereabouts?.position?.y]);
  return { reading, geometry, places };
}

describe("files that are not read", () => {
  test("each program's are reported once, with what works instead", async () => {
    const reading = await read({
      "thistle.dat": DATA,
      "cave.mak": PROJECT,
      "walls/pot.wpj": ";WALLS Project file\n.BOOK Pot\n.SURVEY One\n.NAME ONE\n.ENDBOOK\n",
      "walls/ONE.SRV": "A1 A2 10.5 120 -4\n",
    });
    expect(problemsOf(reading)).toEqual(["cave.mak:0 unread-format", "walls/pot.wpj:0 unread-format"]);
    expect(reading.problems[0]?.message).toMatch(/Compass.*1 more.*\.3d.*cavern cave\.mak.*leads\.csv/);
  });

  test("other files with such endings are not", async () => {
    const others = { "logger.dat": "12.1 4.0\n", "rules.mak": "# all\nall:\n", "depth.plt": "plot sin(x)\n" };
    expect(problemsOf(await read({ "a.svx": RIFT, ...others }))).toEqual([]);
    await expect(read(others)).rejects.toThrow(/no survey files/);
  });

  test("beside Survex data they are reported, and where it includes them only at the *include", async () => {
    const files = { "thistle.dat": DATA, "cave.mak": PROJECT };
    expect(problemsOf(await read({ ...files, "a.svx": RIFT }))).toEqual(["cave.mak:0 unread-format"]);
    for (const name of Object.keys(files))
      expect(problemsOf(await read({ ...files, "a.svx": `*include ${name}\n${RIFT}` }))).toEqual([
        "a.svx:1 unread-format",
      ]);
  });
});

describe.skipIf(!hasCavern)("a lead sheet beside a .3d", () => {
  test("gets its cave, position, route, plan and suggestion", async () => {
    const root = makeRepository({ "thistle.dat": DATA, "leads.csv": SHEET });
    cavern(root, "thistle.dat");
    const { reading, geometry, places } = await located(root);
    expect(places).toEqual([
      ["thistle", "A2", 30.48],
      ["thistle", "A3.5", 45.72],
    ]);
    const [side, crawl] = reading.qms;
    expect(side?.suggestion).toMatchObject({ resolutionStation: "B1", date: "2021-08-02" });
    expect(crawl?.suggestion).toBeUndefined();
    expect(crawl?.whereabouts?.route).toMatchObject({ entrance: "A1", length: expect.closeTo(76.2) });
    expect(geometry?.isOnPlan("A2", "thistle")).toBe(true);
    expect(problemsOf(reading)).toEqual(["thistle.dat:0 read-from-3d"]);

    utimesSync(join(root, "thistle.3d"), 0, 0);
    expect(problemsOf(await readRepository(root))).toContain("thistle.3d:0 stale-3d");
  });

  test("a lead that was noted after the later trip gets no suggestion", async () => {
    const sheet = "Station,Description,Date\nA2,Aven,2022-01-05\nA2,Tube,2019-07-01\n";
    const root = makeRepository({ "thistle.dat": DATA, "leads.csv": sheet });
    cavern(root, "thistle.dat");
    const { qms } = await readRepository(root);
    expect(qms.map(({ suggestion }) => suggestion?.resolutionStation)).toEqual([undefined, "B1"]);
  });

  test("names may have a prefix, with or without the .svx that gave it", async () => {
    const root = makeRepository({
      "thistle.dat": DATA,
      "all.svx": "*begin pot\n*include thistle.dat\n*end pot\n",
      "leads.csv": SHEET.replace("A2", "pot.A2"),
    });
    cavern(root, "all.svx");
    const expected = [
      ["pot", "pot.A2", 30.48],
      ["pot", "pot.A3.5", 45.72],
    ];
    const { places, reading } = await located(root);
    expect(places).toEqual(expected);
    expect(reading.surveys.filter(({ name }) => name === "pot")).toHaveLength(1);
    rmSync(join(root, "all.svx"));
    expect((await located(root)).places).toEqual(expected);
  });

  test("caves with the same station names stay apart, beside Survex data", async () => {
    const root = makeRepository({
      "rift/rift.svx": RIFT,
      "alder/alder.dat": compassData(["7 1 2019", "A1 A2 200 0 0", "A2 A3.5 10 0 0"]),
      "alder/leads.csv": "Station,Description\nA2,Pit\n",
      "thistle/thistle.dat": DATA,
      "thistle/leads.csv": "Station,Description\nA2,Side passage\n",
    });
    for (const cave of ["alder", "thistle"]) cavern(join(root, cave), `${cave}.dat`);
    expect((await located(root)).places.slice(1)).toEqual([
      ["alder", "alder.A2", 60.96],
      ["thistle", "thistle.A2", 30.48],
    ]);
  });

  test("of two .3d files of one cave, the one that is fixed is read", async () => {
    const root = makeRepository({ "thistle.dat": DATA, "cave.mak": PROJECT, "leads.csv": SHEET });
    for (const file of ["cave.mak", "thistle.dat"]) cavern(root, file);
    expect((await located(root)).places[0]).toEqual(["cave", "A2", 230.48]);
  });

  test("one that was made from source files gives no survey", async () => {
    const root = makeRepository({ "a.svx": RIFT, "old/thistle.dat": DATA });
    cavern(root, "a.svx");
    copyFileSync(join(root, "a.3d"), join(root, "old/thistle.3d"));
    const reading = await readRepository(root);
    expect(reading.surveys.map(({ format }) => format)).not.toContain("processed");
    rmSync(join(root, "a.svx"));
    rmSync(join(root, "old"), { recursive: true });
    await expect(readRepository(root)).rejects.toThrow(/no survey files/);
  });

  test("one that is damaged is reported, and the leads are still listed", async () => {
    const root = makeRepository({ "leads.csv": SHEET });
    writeFileSync(join(root, "thistle.3d"), "Survex 3D Image File\nv8\n");
    const reading = await readRepository(root);
    expect([reading.qms.length, problemsOf(reading)]).toEqual([2, ["thistle.3d:0 unreadable-3d"]]);
  });
});
