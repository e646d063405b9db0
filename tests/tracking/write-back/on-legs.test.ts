import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readThreeD } from "../../../lib/formats/three-d/read";
import { tempFolder } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { writingCamp } from "./camp";

const RIFT = `*begin rift
*date 2021.07.01
*alias station - ..
0 1 9.00 340 -10\t; QM1 A open pitch
1 - 1.00 30 0 ; QM2 C: 2 m slot
1 2 4.50 230 - ; QM3 B
2 3 4.50 200 4 ; cairn, QM3 B - tube
3 4 4.50 200 4 ; QM4 crawl
*data normal from to tape compass clino ignoreall
4 5 3.00 100 0 QM5 D dig
*data normal station newline tape compass clino
5
  2.00 10 0 ; QM6 B window
6 ; QM7 C rift
  2.00 20 0
7
*data passage station left right up down
6 1 1 9 0 ; QM8 X aven
7 1 1 1 0
*end rift
*begin far
*date 2021.07.02
1 2 5 0 0
*end far
*equate rift.1 far.1
`;

function processed(root: string) {
  const out = join(tempFolder(), "pot.3d");
  execFileSync("cavern", ["--warnings-are-errors", "-o", out, join(root, "pot.svx")]);
  const { stations, legs } = readThreeD(readFileSync(out));
  return { stations, legs };
}

test.skipIf(!hasCavern)("QMs on legs are ticked and reopened, and keep their ids and readings", async () => {
  const camp = await writingCamp({ "pot.svx": RIFT });
  const survey = processed(camp.root);
  const before = await camp.list();
  expect(before).toHaveLength(9);
  const expectAll = async (status: string) => {
    expect((await camp.apply()).skipped).toEqual([]);
    const same = before.map(({ id, name, grade, nearestStation, description }) => {
      return { id, name, grade, nearestStation, description, status, pending: null };
    });
    expect(await camp.list({ status: "all" })).toMatchObject(same);
    expect(processed(camp.root)).toEqual(survey);
  };

  for (const { id, name } of before) {
    const how = name === "QM1" ? { resolutionStation: "far.1" } : { outcome: "dead-end" };
    await camp.post(id, { type: "tick", date: "2032-08-01", ...how });
  }
  await expectAll("completed");
  expect(camp.read("pot.svx")).toMatch(
    /\n0 1 9.00 340 -10\t; QM1 A rift.1 far.1 open pitch\n; Ticked 2032-08-01 by .*\n1 - 1.00 30 0 ; QM2 C rift.1 rift.1 2 m slot\n/,
  );

  for (const { id } of before) await camp.post(id, { type: "reopen" });
  await expectAll("open");
});

test("the receipt is a comment where another file has changed what starts one", async () => {
  const camp = await writingCamp({
    "pot.svx": "*set comment %\n*include rift\n",
    "rift.svx": "*begin rift\n*date 2021.07.01\n1 2 4 0 - % QM1 A pitch\n*end rift\n",
  });
  await camp.act("QM1", { outcome: "dead-end" });
  await camp.apply();
  expect(camp.read("rift.svx")).toContain("\n1 2 4 0 - % QM1 A rift.2 rift.2 pitch\n% Ticked 2032-08-01");
});
