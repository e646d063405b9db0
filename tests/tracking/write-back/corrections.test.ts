import { expect, test } from "vitest";
import { writingCamp } from "./camp";

test("corrections reach the files with ticks and new leads, and one that is skipped holds back no tick", async () => {
  const survey = [
    "*begin rift",
    "1 2 5 0 0",
    "2 3 5 0 0",
    ";QM1 B rift.1 - naß",
    ";QM2 B rift.2 - window",
    "*end rift",
    "",
  ];
  const camp = await writingCamp({ "rift.svx": Buffer.from(survey.join("\n"), "latin1") });
  await camp.add({ survey: "rift", nearestStation: "rift.1", description: "slot" });
  await camp.act("QM1", { type: "edit", description: "узко" });
  await camp.act("QM2", { type: "edit", grade: "C", nearestStation: "rift.3" });
  await camp.act("QM3", { type: "edit", description: "wide slot", nearestStation: "rift.2" });
  for (const name of ["QM1", "QM2"]) await camp.act(name, { outcome: "dead-end" });

  const { written, skipped } = await camp.apply();
  expect(written).toHaveLength(3);
  expect(skipped).toMatchObject([{ reason: expect.stringContaining('cannot hold "узко"') }]);
  const text = camp.read("rift.svx");
  expect(text).toContain(";QM1 B rift.1 rift.1 na");
  expect(text).toMatch(/;QM2 C rift.3 rift.3 window\n; Corrected .*station was rift.2\n; Ticked /);
  expect(text).toMatch(/;QM3 +B +rift.2 +- +wide slot\n; Added .*\n; Corrected /);
  for (const name of ["QM2", "QM3"]) expect((await camp.named(name)).pending).toBeNull();
}, 60_000);

test("a Therion lead that is added and then corrected is written as corrected, also after a stash", async () => {
  const text = ["survey tarn", "centreline", "1 2 5 0 0", "2 3 5 0 0", "endcentreline", "endsurvey", ""].join(
    "\n",
  );
  const camp = await writingCamp({ "tarn.th": text });
  const { id } = await camp.add({ survey: "tarn", nearestStation: "1", description: "slot" });
  await camp.post(id, { type: "edit", grade: "A", description: "wide aven", nearestStation: "3" });
  const shown = { id, grade: "A", description: "wide aven", nearestStation: "tarn.3", attention: null };
  for (let round = 0; round < 2; round++) {
    await camp.apply();
    expect(camp.read("tarn.th")).toContain('station 3 "wide aven" continuation attr code "A"');
    expect(await camp.list()).toMatchObject([{ ...shown, pending: null }]);
    await camp.save("tarn.th", text);
    expect(await camp.list()).toMatchObject([{ ...shown, pending: "ready" }]);
  }
}, 60_000);
