import { join } from "node:path";
import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { problemsOf } from "../analysis/repository/reading";

const read = (name) => readRepository(join(import.meta.dirname, "../fixtures/cases", name));

test("copied-fixes: copies without legs give their leads once, and one message", async () => {
  const reading = await read("copied-fixes");
  expect(reading.qms.map((qm) => `${qm.file} ${qm.nearestStation}`)).toEqual([
    "zone/holes.th holes.h1",
    "zone/holes.th holes.h2",
  ]);
  expect(problemsOf(reading)).toEqual(["zone/p1/holes.th:0 copied-file"]);
  expect(reading.problems[0].parts).toHaveLength(3);
});

test("loose-drawing: a drawing that only its cave's thconfig sources is in that cave", async () => {
  const { qms, caves, problems } = await read("loose-drawing");
  const aven = qms.find((qm) => qm.description === "aven");
  expect(aven).toMatchObject({ survey: "thistle", nearestStation: "thistle.3", stationKnown: true });
  expect(caves.find(({ id }) => id === aven.cave).name).toBe("Thistle Pot");
  expect([qms.length, problems]).toEqual([3, []]);
});

test("drawings-not-input: each drawing with a lead is reported", async () => {
  expect(problemsOf(await read("drawings-not-input"))).toEqual([
    "rift-1p.th2:4 not-included",
    "rift-1s.th2:4 not-included",
  ]);
});

test("unclosed-quote: a warning, and the lead is listed", async () => {
  const { qms, problems } = await read("unclosed-quote");
  expect(qms).toMatchObject([{ description: "climb on the left" }]);
  expect(problems).toMatchObject([{ severity: "warning", line: 14 }]);
});

test("revise: a point is changed and a centreline added to", async () => {
  const { qms, problems } = await read("revise");
  expect(qms).toMatchObject([
    { description: "new text", grade: "A", nearestStation: "a.2", alsoAt: [{ line: 12 }] },
    { description: "added by revise", nearestStation: "a.3", stationKnown: true, line: 14 },
  ]);
  expect(problems).toEqual([]);
});

test("centreline-options: -station-names and ! give the stations", async () => {
  const { qms, problems } = await read("centreline-options");
  expect(qms.map((qm) => [qm.nearestStation, qm.stationKnown])).toEqual([
    ["a.x2", true],
    ["a.date", true],
  ]);
  expect(problems).toEqual([]);
});
