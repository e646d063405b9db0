import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQmLine, type QmFields } from "../../../lib/formats/survex/qm-line";
import { problemsOf, read, survey } from "../../analysis/repository/reading";

const readLines = (...lines: string[]) => read({ "a.svx": survey("rift", ...lines) + survey("far") });
const codesOf = ({ problems }: { problems: { code: string }[] }) =>
  problems.filter(({ code }) => code !== "missing-date").map(({ code }) => code);

test.each([
  ";QM1 A rift.2 - big pitch",
  "\t; qm1\ta\tRift.2\t-\tbig pitch  ",
  ";;QM 1: A rift.2 -- big pitch",
  ";QM1\u00a0A\u00a0rift.2\u2009\u2013 big pitch",
  ";QM1 A 2 \u2014 big pitch",
  ";QM1A rift.2 -big pitch",
  "3 4 5 0 0 ;QM1 A rift.2 - big pitch",
])("reads %j", async (line) => {
  const { qms, problems } = await readLines(line);
  expect(codesOf({ problems })).toEqual([]);
  expect(qms).toMatchObject([
    {
      name: "QM1",
      grade: "A",
      survey: "rift",
      nearestStation: "rift.2",
      status: "open",
      description: "big pitch",
      line: 4,
    },
  ]);
});

test.each([
  ";[ QM1  A  surveyname.3  -  description of QM ]",
  ";QM2 B surveyname.5 - description of QM",
  ";QM B in the old notes is choked",
  "; QM 87-12 on the left",
  "; QMs follow",
  "qm1 qm2 5 0 0",
])("%j is no QM and no fault", async (line) => {
  const problems = line.includes("surveyname") ? [{ code: "template-lines" }] : [];
  expect(await readLines(line)).toMatchObject({ qms: [], problems });
});

test.each([";QM1", ";QM1 a big pitch", ";QM1 A - - pitch", ";QM A rift.2 - pitch", "QM1 A rift.2 - pitch"])(
  "%j is reported",
  async (line) => {
    const reading = await readLines(line);
    expect([reading.qms, problemsOf(reading)]).toEqual([[], ["a.svx:4 garbled-qm"]]);
  },
);

test.each([
  [";QM1 A rift.2 -", { description: "" }, []],
  ['3 4 5 0 0 6" ;QM1 A rift.2 - 8" slot', { description: '8" slot' }, []],
  [";QM1 Dig rift.2 - mud", { grade: "D" }, []],
  [";QM1 A rift.2 far.1 on", { status: "completed", outcome: "pushed", resolutionStation: "far.1" }, []],
  [";QM1 A 2 rift.2 shut", { outcome: "dead-end", resolutionStation: "rift.2" }, []],
  [";QM1 A rift.2 gone.1 on", { outcome: "pushed" }, ["unknown-resolution-station"]],
  [";QM1 A rift.2  7  on", { status: "open", description: "on" }, ["unclear-resolution"]],
  [";QM1 A rift.2 big pitch", { status: "open", description: "big pitch" }, ["unclear-resolution"]],
  [";QM1 A rift.2 2.5m climb", { status: "open", description: "2.5m climb" }, ["unclear-resolution"]],
  [";QM1 A rift.2 0.5 m wide", { status: "open" }, ["unclear-resolution"]],
  [";QM1 A rift.2 approx.10m pitch", { status: "open" }, ["unclear-resolution"]],
  [";QM1 A rift.2 1.5x2m window", { status: "open" }, ["unclear-resolution"]],
  [";QM1 A rift.2 204.5 muddy", { outcome: "pushed" }, ["unknown-resolution-station"]],
  [";QM1 A rift.2 pitch,approx.20m", { status: "open" }, ["unclear-resolution"]],
  [";[ QM1 C rift.2 - damp ]", { description: "damp" }, ["bracketed-qm"]],
  [";QM1 Z rift.2 - odd", { grade: "Z" }, ["unknown-grade"]],
  [";QM1 rift.2 - odd", { grade: "" }, ["unknown-grade"]],
  [";QM1 A rift.9 - lost", { nearestStation: "rift.9", stationKnown: false }, ["unknown-nearest-station"]],
])("%j", async (line, qm, codes) => {
  const reading = await readLines(line);
  expect(reading.qms).toMatchObject([qm]);
  expect([codesOf(reading), codesOf(reading.qms[0])]).toEqual([codes, codes]);
});

test.each(["rfit.2", "rift.02"])("suggests a station for %s", async (typed) => {
  expect((await readLines(`;QM1 A ${typed} - x`)).problems[0].message).toContain("did you mean rift.2?");
});

test("a station outside every *begin is a dead end when it is repeated", async () => {
  const reading = await read({ "pot.svx": "1 2 5 0 0\n;QM1 A 2 2 shut\n" });
  expect(reading.qms).toMatchObject([{ outcome: "dead-end", description: "shut", problems: [] }]);
});

test("surveys of one name in unconnected caves keep their caves, and lend each other no suggestion", async () => {
  const entrance = survey("ent", "*date 2030.01.01", ";QM1 A ent.2 - pitch");
  const reading = await read({
    "pot/ent.svx": entrance,
    "hole/ent.svx": `${entrance}${survey("deep", "*date 2031.01.01")}*equate ent.2 deep.1\n`,
  });
  const pot = reading.qms.find(({ file }) => file === "pot/ent.svx")!;
  expect(reading.qms.map(({ cave }) => cave).sort()).toEqual(["hole", "pot"]);
  expect([pot.suggestion, codesOf(pot)]).toEqual([undefined, ["repeated-survey"]]);
});

test("keeps two QMs of one name", async () => {
  const reading = await readLines(";QM1 A rift.1 - one", ";QM1 B rift.2 - two");
  expect([reading.qms.length, problemsOf(reading)]).toEqual([2, ["a.svx:5 repeated-qm"]]);
});

test("a TICK line completes its survey's QM", async () => {
  const reading = await readLines(
    ";QM3 TICK 2023-07-20 too tight",
    ";QM3 A rift.1 - slot",
    ";QM4 TICK 2023-07-20",
  );
  expect(reading.qms).toMatchObject([{ status: "completed", completion: "2023-07-20 too tight" }]);
  expect(problemsOf(reading)).toEqual(["a.svx:6 unmatched-tick"]);
});

test.each([
  ["slot", ";             past the pool", "slot past the pool"],
  ["slot behind the", "; big flake", "slot behind the big flake"],
  ["slot", "; the passage ends here", "slot"],
  ["slot", ";   Cave description", "slot"],
  ["slot,", ";-----------", "slot,"],
])("%j followed by %j", async (first, next, description) => {
  expect((await readLines(`;QM1 A rift.1 - ${first}`, next)).qms[0].description).toBe(description);
});

test("QM lines outside their block go to the survey that they name", async () => {
  const { qms } = await read({
    "cave.svx": "*begin cave\n*include trips\n;QM2 B deep.3 - listed\n*end cave\n",
    "trips.svx": `${survey("rift", "*date 2020.01.02")}${survey("low.deep")};QM1 A rift.1 - after\n;QM1 C 2 - bare\n`,
  });
  expect(qms.map((qm) => [qm.description, qm.survey, qm.nearestStation, qm.date])).toEqual([
    ["listed", "cave.low.deep", "cave.low.deep.3", null],
    ["after", "cave.rift", "cave.rift.1", "2020-01-02"],
    ["bare", "cave.low.deep", "cave.low.deep.2", null],
  ]);
});

test("prefers the QM's own cave, and does not choose between equals", async () => {
  const reading = await read({
    "caves-1/a/a.svx":
      survey("a.x.hall") +
      survey("a.x.twin") +
      survey("a.y.twin") +
      survey("a.rift", ";QM1 A hall.1 twin.1 x"),
    "caves-1/b/b.svx": survey("b.hall"),
  });
  expect(reading.qms).toMatchObject([{ nearestStation: "a.x.hall.1", resolutionStation: "twin.1" }]);
  expect(codesOf(reading)).toEqual(["ambiguous-station"]);
});

test("every field knows its place in the line", () => {
  const gap = fc.constantFrom(" ", "\t", "   ", "\u00a0");
  fc.assert(
    fc.property(fc.array(gap, { minLength: 5, maxLength: 5 }), (gaps) => {
      const words = ["QM7", "b", "rift.2", "–", "low  crawl"];
      const line = `;${words.map((word, i) => gaps[i] + word).join("")} `;
      const { grade, nearest, resolution, description } = parseQmLine(line, 1) as QmFields;
      const found = [grade, nearest, resolution, description].map(({ start, end }) => line.slice(start, end));
      expect(found).toEqual(words.slice(1));
    }),
    { seed: 1 },
  );
});

test.each([
  ["tick 2023-07-20 too tight", "tick"],
  ["TICK too tight", "tick"],
  ["Tick this off when the water drops", "garbled"],
])("a comment QM3 %s is %s", (rest, kind) => {
  expect(parseQmLine(`;QM3 ${rest}`, 1)).toMatchObject({ kind });
});
