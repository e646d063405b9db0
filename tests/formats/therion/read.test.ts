import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { splitLines } from "../../../lib/base/text/lines";
import { scanCommands } from "../../../lib/formats/therion/scanner";
import { problemsOf, read, survey as svx } from "../../analysis/repository/reading";
import { makeRepository, writeFiles } from "../../support/repository";

const FIXTURES = join(import.meta.dirname, "fixtures");
const LEAD = 'station 2 "crawl" continuation';

/** A survey with stations 1 to 3. `inside` starts at line 5. */
function survey(name: string, inside = "", after = "") {
  return `survey ${name}\ncentreline\n1 2 5 0 0\n2 3 5 0 0\n${inside}\nendcentreline\n${after}\nendsurvey\n`;
}

function scrap(head: string, ...points: string[]) {
  const stations = ["point 0 0 station -name 1", "point 0 100 station -name 2"];
  return [`scrap ${head}`, ...stations, ...points.map((point) => `point ${point}`), "endscrap", ""].join(
    "\n",
  );
}

async function leads(files: Parameters<typeof read>[0]) {
  return (await read(files)).qms.map((qm) => `${qm.file} ${qm.nearestStation} ${qm.description}`.trim());
}

describe("leads", () => {
  test("a point's type may be quoted", async () => {
    const files = { "c.th": survey("c", "", scrap("p", '0 90 "continuation" -text aven')) };
    expect(await leads(files)).toEqual(["c.th c.2 aven"]);
  });

  test("an input with no extension finds a drawing", async () => {
    const files = {
      "c.th": survey("c", "", "input plan"),
      "plan.th2": scrap("p", "0 90 continuation -text aven"),
    };
    expect(await leads(files)).toEqual(["plan.th2 c.2 aven"]);
  });

  test("a flagged station", async () => {
    const { qms, surveys } = await readRepository(join(FIXTURES, "stations.th"));
    const at = (name: string) => qms.find((qm) => qm.nearestStation === `Alder.Rift.${name}`);
    expect(at("1")).toMatchObject({
      format: "therion-station",
      grade: "B",
      ownGrade: true,
      date: "2024-07-31",
      description: 'the "Slot" # 2 tight',
      line: 16,
      alsoAt: [{ line: 17 }],
    });
    expect(at("4")?.attributes).toEqual({ explored: "50.5 m", dig: "yes", "air-draught": "winter" });
    expect(at("A.b")).toMatchObject({ survey: "Alder.Rift", stationKnown: true, description: "window" });
    expect(qms.filter((qm) => qm.aside)).toEqual([at("10")]);
    for (const { excerpt, line } of qms) expect(excerpt.lines[line - excerpt.firstLine]).toContain("station");
    expect(surveys).toMatchObject([{ title: "Alder Pot", format: "therion" }, { team: ["Ada Fern"] }]);
  });

  test("a lead drawn in plan and elevation is one, and a scrap without stations gives its lead", async () => {
    const { qms } = await readRepository(join(FIXTURES, "points.th"));
    expect(qms.filter((qm) => qm.description === "aven")).toMatchObject([
      { grade: "E", drawn: { scrap: "plan1", x: 0, y: 8 }, alsoAt: [{ line: 26 }] },
    ]);
    expect(qms.find((qm) => qm.description === "no station")).toMatchObject({
      survey: "birch.upper",
      nearestStation: "",
      problems: [],
    });
  });

  test("two marks in one view leave it unclear, so none is joined", async () => {
    const drawn =
      scrap("p", "1 1 continuation", "2 2 continuation") + scrap("e -proj extended", "1 1 continuation");
    expect(await leads({ "a.th": survey("a", "", drawn) })).toHaveLength(3);
  });

  test("names stay when leads are added and lines reordered", async () => {
    const points = ["1 1 continuation", "2 2 continuation", "3 3 continuation -text aven"];
    const names = async (...drawn: string[]) =>
      (await read({ "a.th": survey("a", LEAD, scrap("p", ...drawn)) })).qms.map((qm) => qm.name);
    const before = await names(...points);
    expect(new Set(before).size).toBe(4);
    expect(await names("4 4 continuation", ...points.toReversed())).toEqual(expect.arrayContaining(before));
  });

  test("a survey in both formats gives its leads once", async () => {
    const drawn = scrap("p", "0 99 continuation", "0 1 continuation -text aven");
    const files = { "a.svx": svx("a", ";QM1 A a.2 - Crawl."), "a.th": survey("a", LEAD, drawn) };
    expect(await leads(files)).toEqual(["a.svx a.2 Crawl.", "a.th a.1 aven"]);
    expect((await read(files)).surveys).toMatchObject([{ name: "a", format: "survex" }]);
  });

  test("a drawn lead gets a suggestion from one later survey, and none at a junction", async () => {
    const suggested = async (...later: string[]) => {
      const first = survey("a", "date 2020.01.01", scrap("p", "0 99 continuation"));
      const rest = later.map((name) => `${survey(name, "date 2021.01.01")}equate 2@a 1@${name}\n`);
      const { qms } = await read({ "c.th": `survey c\n${first}${rest.join("")}endsurvey\n` });
      return qms.map((qm) => qm.suggestion?.survey);
    };
    expect(await suggested("b")).toEqual(["c.b"]);
    expect(await suggested("b", "d")).toEqual([undefined]);
  });
});

describe("a folder", () => {
  const cave = survey("a", LEAD, "input a.th2");
  const drawing = scrap("p", "0 1 continuation");
  const project = { "all.th": "survey all\ninput A/A\nendsurvey\n", "a/a.th": cave, "a/a.th2": drawing };

  test("copies, wrappers, thconfigs and loose drawings give nothing", async () => {
    const files = {
      ...project,
      thconfig: "source all.th\nselect nothing\n",
      "out/a.th": cave,
      "out/a.th2": drawing,
      "out/wrap.th": "input ../a/a.th\n",
      "out/redrawn.th": "survey a\ninput a.th2\nendsurvey\n",
      "a/loose.th2": scrap("q", "5 5 continuation"),
      "thTMPDIR/data.th": survey("t", LEAD),
    };
    const { qms, problems } = await read({ ...files, "all.th": `${project["all.th"]}input b\n`, "b.th": "" });
    expect(qms.map((qm) => `${qm.file} ${qm.nearestStation}`)).toEqual(["a/a.th2 all.a.1", "a/a.th all.a.2"]);
    expect(problemsOf({ problems }).filter((each) => !each.endsWith("copied-file"))).toEqual([
      "a/loose.th2:4 not-included",
      "out/a.th2:4 repeated-lead",
    ]);
  });

  test("two caves may use one survey name", async () => {
    const other = survey("main", LEAD).replaceAll("5 0 0", "7 0 0");
    expect(await leads({ "elm/x.th": survey("main", LEAD), "oak/x.th": other })).toEqual([
      "elm/x.th main.2 crawl",
      "oak/x.th oak.main.2 crawl",
    ]);
  });

  test("topFiles may name a .th", async () => {
    const files = { ...project, "b.th": survey("b", LEAD), "qmtrack.json": '{ "topFiles": ["b.th"] }' };
    expect(await leads(files)).toEqual(["b.th b.2 crawl"]);
  });
});

describe("files as people save them", () => {
  const text = survey("a", 'station 2 "čez žleb" continuation');
  const cp1250 = Buffer.from(`encoding cp1250\n${text}`.replace("č", "\xe8").replace("ž", "\x9e"), "latin1");
  test.each([
    ["undeclared UTF-8", text],
    ["wrongly declared", `encoding iso8859-2\n${text}`],
    ["a code page", cp1250],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["no-break spaces", text.replaceAll(" ", "\xa0")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("%s", async (_, content) => {
    expect(await leads({ "a.th": content })).toEqual(["a.th a.2 čez žleb"]);
  });

  test.each([
    ["input gone", {}, "a.th:7 missing-include"],
    ["input a", {}, "a.th:7 include-loop"],
    ["input b.th2", { "b.th2": '<?xml version="1.0"?>\n<svg/>' }, "b.th2:0 unreadable-file"],
    ["input b.th2", { "b.th2": `${scrap("p")}\0\0\0` }, "b.th2:0 damaged-file"],
    ["scrap open", {}, "a.th:7 unbalanced-block"],
    ["point 1 1 continuation", {}, "a.th:7 garbled-qm"],
    ["centreline\ndate 2020.13.01\nendcentreline", {}, "a.th:8 bad-date"],
    [`join ${"x".repeat(30_000)}`, {}, "a.th:7 limit-exceeded"],
  ])("fault %# is one problem, and the rest is read", async (line, files, expected) => {
    const reading = await read({ "a.th": survey("a", LEAD, line), ...files });
    expect(problemsOf(reading)).toEqual([expected]);
    expect(reading.qms).toHaveLength(1);
  });

  test("inputs that fan out, and surveys nested without end, reach a limit", async () => {
    const chain = Array.from({ length: 30 }, (_, n) => [`f${n}.th`, `input f${n + 1}\n`.repeat(2)]);
    const fanned = await read({ ...Object.fromEntries(chain), "f30.th": survey("a", LEAD) });
    expect(fanned.problems.map(({ code }) => code)).toEqual(["limit-exceeded"]);
    expect(fanned.qms).toHaveLength(1);
    const nested = await read({ "a.th": "survey s\n".repeat(5000) + "endsurvey\n".repeat(5000) });
    expect(problemsOf(nested)).toEqual(["a.th:101 limit-exceeded"]);
  });

  test("an input out of a confined repository is not followed", async () => {
    const root = makeRepository({ "in/a.th": "input ../b.th\n", "b.th": survey("b", LEAD) });
    const reading = await readRepository(join(root, "in"), { confined: true });
    expect([reading.qms, problemsOf(reading)]).toEqual([[], ["a.th:1 outside-repository"]]);
  });
});

describe("fuzzing", () => {
  const lines = ["stations.th", "points.th2"].flatMap((name) =>
    splitLines(readFileSync(join(FIXTURES, name), "utf8")),
  );
  const piece = fc.constantFrom(
    '"',
    "[",
    "]",
    "#",
    "\\",
    "\n",
    "\r",
    " ",
    "@",
    ".",
    "\0",
    "input a",
    "__proto__",
  );
  const line = fc.constantFrom(...lines).map((each) => `${each}\n`);
  const texts = fc
    .array(fc.oneof(line, line, piece), { maxLength: 80, size: "max" })
    .map((all) => all.join(""));

  test("any text is read, and each lead points at its line", async () => {
    const root = makeRepository({});
    let found = 0;
    const property = fc.asyncProperty(texts, async (text) => {
      writeFiles(root, { "a.th": `survey s\ncentreline\n${text}` });
      const { qms } = await readRepository(root);
      found += qms.length;
      expect(new Set(qms.map((qm) => `${qm.survey} ${qm.name}`)).size).toBe(qms.length);
      const own = splitLines(`survey s\ncentreline\n${text}`.replaceAll("\0", ""));
      for (const qm of qms) expect(qm.excerpt.lines[qm.line - qm.excerpt.firstLine]).toBe(own[qm.line - 1]);
    });
    await fc.assert(property, { seed: 6, numRuns: 200 });
    expect(found).toBeGreaterThan(50);
  });

  test("a token's columns hold its text", () => {
    const property = fc.property(texts, (text) => {
      const own = splitLines(text);
      for (const token of scanCommands(text).flatMap(({ tokens }) => tokens))
        if (token.quote === "" && token.line === token.endLine)
          expect(own[token.line - 1]?.slice(token.start, token.end)).toBe(token.text);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });
});
