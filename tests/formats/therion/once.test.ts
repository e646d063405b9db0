import { describe, expect, test } from "vitest";
import { diagnostic } from "../../../lib/base/problems/diagnostic";
import { problemsOf, read, survey as svx } from "../../analysis/repository/reading";
import { expedition } from "../../support/expedition";

const survey = (name, inside = "", after = "", tape = 5) =>
  `survey ${name}\ncentreline\n1 2 ${tape} 0 0\n2 3 ${tape} 0 0\n${inside}\nendcentreline\n${after}\nendsurvey\n`;
const scrap = (head, at, ...points) =>
  [
    `scrap ${head}`,
    `point 0 0 station -name 2${at}`,
    ...points.map((point) => `point ${point}`),
    "endscrap\n",
  ].join("\n");
const leads = ({ qms }) => qms.map((qm) => `${qm.nearestStation} ${qm.description}`.trim());
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

describe("further projects", () => {
  const MAIN = {
    "all.th":
      "survey all\nsurvey north\ninput elm/elm\ninput elm/plan\nendsurvey\ninput a\ninput b\nendsurvey\n",
    "a.th": "",
    "b.th": "",
    "elm/elm.th": survey("elm"),
    "elm/plan.th2": scrap("p", "@elm", "5 5 continuation -text puits"),
  };

  test("a cave's own wrapper gives its drawing to the survey in the main project", async () => {
    const reading = await read({
      ...MAIN,
      "elm/own.th": "survey own\ninput elm\ninput side\nendsurvey\n",
      "elm/side.th2": scrap("s", "@elm", "9 9 continuation -text puits", "7 7 continuation -text aven"),
    });
    expect(leads(reading)).toEqual(["all.north.elm.2 puits", "all.north.elm.2 aven"]);
    expect(problemsOf(reading)).toEqual(["elm/side.th2:3 repeated-lead"]);
  });

  test("a translated drawing is the same lead, in both files", async () => {
    const reading = await read({
      ...MAIN,
      "elm/thconfig-en": "source elm.th\nsource plan-en.th2\n",
      "elm/plan-en.th2": scrap("p", "@elm", "5 5 continuation -text pitch"),
    });
    expect(reading.qms).toMatchObject([{ description: "puits", alsoAt: [{ file: "elm/plan-en.th2" }] }]);
  });

  test("a file of settings that two caves share does not move a lead between them", async () => {
    const reading = await read({
      "elm/elm.th": survey("elm", "", "input ../grades\ninput maps"),
      "elm/maps.th": "",
      "grades.th": "",
      "oak/oak.th": `survey oak\ninput ../grades\n${scrap("p", "", "5 5 continuation")}endsurvey\n`,
    });
    expect(leads(reading)).toEqual(["oak.2"]);
  });

  test("a lead that only the copy of a survey has is reported", async () => {
    const reading = await read({
      ...MAIN,
      "old/x.th": `survey old\n${survey("elm", 'station 3 "crawl" continuation')}endsurvey\n`,
    });
    expect(leads(reading)).toEqual(["all.north.elm.2 puits"]);
    expect(problemsOf(reading)).toEqual(["old/x.th:6 only-in-copy"]);
  });

  const hole = (name, cs, place, text = "shaft") =>
    `survey ${name}\ncentreline\n${cs}\nfix h1 ${place} 900\nstation h1 ${text} entrance continuation\nendcentreline\nendsurvey\n`;
  test.each([
    ["the same place", "cs lat-long", "46.10 006.8", "shaft", 1],
    ["another place", "cs lat-long", "46.2 6.8", "shaft", 2],
    ["other words", "cs lat-long", "46.1 6.8", "dig", 2],
    ["local coordinates", "", "46.1 6.8", "shaft", 2],
  ])("a fixed station in a survey of another name, with %s", async (_, cs, place, text, count) => {
    const { qms } = await read({
      "a.th": hole("zone", cs, "46.1 6.8"),
      "h1/b.th": hole("own", cs, place, text),
    });
    expect(qms).toHaveLength(count);
  });
});

describe("a Survex QM at a station of the same name", () => {
  test("does not hide the lead of another cave beside it", async () => {
    const reading = await read({
      "oak.svx": `*begin oak\n${svx("entrance", ";QM1 A entrance.2 - crawl")}\n*end oak\n`,
      "elm.th": `survey elm\n${survey("entrance", 'station 2 "" continuation')}endsurvey\n`,
    });
    expect(leads(reading)).toEqual(["oak.entrance.2 crawl", "elm.entrance.2"]);
  });

  test("stands for the lead of its own survey, and a note says so", async () => {
    const reading = await read({
      "a.svx": svx("a", ";QM1 A a.2 - crawl"),
      "a.th": survey("a", 'station 2 "" continuation'),
    });
    expect(leads(reading)).toEqual(["a.2 crawl"]);
    expect(problemsOf(reading)).toEqual(["a.th:5 repeated-lead"]);
  });
});

test.each([
  ["a lone fixed station", 'fix key 0 0 0\nstation key "Légende : A, ouvert" continuation', "", 0],
  ["a scrap without stations", "", "scrap legend_1\npoint 0 0 continuation\nendscrap", 0],
  ["a station of the cave", 'fix 1 0 0 0\nstation 1 "Legend has it that this goes" continuation', "", 1],
  ["an entrance", 'fix legend 0 0 0\nstation legend "" entrance continuation', "", 1],
  ["a scrap with stations", "", scrap("legend", "", "0 0 continuation"), 1],
])("a legend in %s", async (_, inside, after, count) => {
  const { qms, problems } = await read({ "a.th": survey("a", inside, after) });
  expect(qms).toHaveLength(count);
  expect(problems.map(({ code }) => code)).toEqual(count === 0 ? ["legend-symbol"] : []);
});

test("a legend that is drawn in a thconfig may have stations", async () => {
  const key = survey("key", "", scrap("symbology", "", "0 0 continuation"));
  const { qms, problems } = await read({ "key.thconfig": `source\n${key}endsource\n` });
  expect(qms).toEqual([]);
  expect(problems.map(({ code }) => code)).toEqual(["legend-symbol"]);
});

describe("as therion reads it", () => {
  test("a scrap's suffix may name the survey", async () => {
    const drawn = scrap('p -station-names "" .b', "@a", "0 0 continuation");
    expect(
      leads(await read({ "o.th": `survey o\nsurvey b\n${survey("a")}endsurvey\n${drawn}endsurvey\n` })),
    ).toEqual(["o.b.a.2"]);
  });

  test("a revise in another file goes on with the centreline's settings", async () => {
    const reading = await read({
      "a.th":
        'survey a\ncentreline -id cl -date 2031.07.01 -station-names x ""\ndata normal length from to compass clino\n5 1 2 0 0\nendcentreline\ninput more\nendsurvey\nrevise a -title Alder\n',
      "more.th": "revise cl\n5 2 3 0 0\nstation 3 on continuation\nendrevise\n",
    });
    expect(reading.qms).toMatchObject([
      {
        nearestStation: "a.x3",
        stationKnown: true,
        date: "2031-07-01",
        surveyTitle: "Alder",
        file: "more.th",
        line: 3,
      },
    ]);
    expect(reading.problems).toEqual([]);
  });

  test.each([
    ['station 2 "crawl continuation', ""],
    ["station 2 continuation", ""],
    ["", "comment\n"],
    ["", "scrap s\n"],
  ])("what it accepts is a warning: %s%s", async (inside, end) => {
    const { problems } = await read({ "a.th": survey("a", inside) + end });
    expect(problems.map(({ severity }) => severity)).toEqual(["warning"]);
  });
});

describe("one message for many", () => {
  test("a file whose includes are all gone", async () => {
    const { problems } = await read({
      "a.svx": "*include b\n*include c\n*include d\n",
      "e.th": "input f\ninput g\ninput h\n",
    });
    expect(problems.map(({ file, severity, parts }) => [file, severity, parts.length])).toEqual([
      ["a.svx", "error", 3],
      ["e.th", "error", 3],
    ]);
  });

  test("many drawings are each named, also on the site", async () => {
    const drawings = numbered(12, (n) => [`d${n}.th2`, scrap(`s${n}`, "", "1 1 continuation")]);
    const files = { "a.th": survey("a"), ...drawings };
    const { problems } = await read(files);
    expect(problems).toHaveLength(1);
    expect(diagnostic(problems[0], false)).toMatch(/\n also d1\.th2\n[^]*\n and 1 more, /);
    const stored = await (await expedition(files)).db.problem.findMany();
    expect(stored).toHaveLength(1);
    for (const file of Object.keys(drawings)) expect(stored[0].message).toContain(`${file}:3`);
  });
});
