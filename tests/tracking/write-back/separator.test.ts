import { expect, test } from "vitest";
import { writingCamp } from "./camp";

const files = (...qms) => ({
  "pot.svx": "*set separator :\n*set names ._-\n*begin pot\n*include rift\n*end pot\n",
  "rift.svx": `*begin rift\n*date 2031.07.01\n1.1 1.2 5 0 0\n1.2 3 5 0 0\n${qms.join("\n")}\n*end rift
*begin far\n*date 2031.07.02\n2.1 4 5 0 0\n*end far\n`,
});
const stations = (qms) => qms.map((qm) => [qm.nearestStation, qm.resolutionStation, qm.problems]);

test("a QM names a station that has a dot in it, with the separator or with dots", async () => {
  const camp = await writingCamp(
    files(
      ";QM1 A rift:1.2 - note: wet",
      ";QM2 A 1.2 far:2.1 pitch",
      ";QM3: A rift.1.2 far:4 slot",
      ";QM4 A pot:rift:3 pot:rift:3 blind",
    ),
  );
  const qms = await camp.list();
  expect(stations(qms)).toEqual([
    ["pot.rift.1.2", null, []],
    ["pot.rift.1.2", "pot.far.2.1", []],
    ["pot.rift.1.2", "pot.far.4", []],
    ["pot.rift.3", "pot.rift.3", []],
  ]);
  expect(qms[0].description).toBe("note: wet");
});

test("ticks at such stations are written so that they read back", async () => {
  const camp = await writingCamp(
    files(";QM1 A rift:1.2 - pitch", ";QM2 A rift:3 - slot", ";QM3 A 1.1 - crawl", ";QM4 A 1.1 far:4 aven"),
  );
  const [first, second, third, fourth] = await camp.list();
  await camp.post(first.id, { type: "tick", resolutionStation: "far.2.1" });
  await camp.post(second.id, { type: "tick", outcome: "dead-end" });
  await camp.post(third.id, { type: "tick", outcome: "dead-end" });
  await camp.post(fourth.id, { type: "reopen" });
  expect((await camp.apply()).skipped).toEqual([]);
  const qms = await camp.list();
  expect(stations(qms)).toEqual([
    ["pot.rift.1.2", "pot.far.2.1", []],
    ["pot.rift.3", "pot.rift.3", []],
    ["pot.rift.1.1", "pot.rift.1.1", []],
    ["pot.rift.1.1", null, []],
  ]);
  expect(qms.map(({ description, pending }) => [description, pending])).toEqual(
    ["pitch", "slot", "crawl", "aven"].map((description) => [description, null]),
  );
});
