import { describe, expect, test } from "vitest";
import { read, survey } from "../repository/reading";

interface Syntax {
  extension: string;
  block(name: string, title: string, ...lines: string[]): string;
  trip(name: string, mark?: "entrance" | "fix", title?: string): string;
  include(file: string): string;
  /** Stations are given as `cave.trip.1`. */
  equate(...stations: string[]): string;
  leg(from: string, to: string, surface?: boolean): string;
}

const SURVEX: Syntax = {
  extension: "svx",
  block: (name, title, ...lines) =>
    [`*begin ${name}`, title && `*title "${title}"`, ...lines, `*end ${name}`, ""].join("\n"),
  trip: (name, mark, title = "") =>
    SURVEX.block(name, title, "1 2 5 0 0", mark === "fix" ? "*fix 1 0 0 0" : mark ? "*entrance 1" : ""),
  include: (file) => `*include ${file}`,
  equate: (...stations) => `*equate ${stations.join(" ")}`,
  leg: (from, to, surface) => `*begin\n${surface ? "*flags surface" : ""}\n${from} ${to} 9 0 0\n*end`,
};

const at = (station: string) => station.split(".").reverse().join(".").replace(".", "@");
const centreline = (...lines: string[]) => ["centreline", ...lines, "endcentreline"].join("\n");
const THERION: Syntax = {
  extension: "th",
  block: (name, title, ...lines) =>
    [`survey ${name} ${title && `-title "${title}"`}`, ...lines, "endsurvey", ""].join("\n"),
  trip: (name, mark, title = "") =>
    THERION.block(
      name,
      title,
      centreline("1 2 5 0 0", mark === "fix" ? "fix 1 0 0 0" : mark ? 'station 1 "" entrance' : ""),
    ),
  include: (file) => `input ${file}.th`,
  equate: (...stations) => `equate ${stations.map(at).join(" ")}`,
  leg: (from, to, surface) => centreline(surface ? "flags surface" : "", `${at(from)} ${at(to)} 9 0 0`),
};

/** Each cave as `id`, or as `system/id`. */
async function cavesOf(files: Record<string, string>) {
  const { caves } = await read(files);
  return caves.flatMap(({ id, system }) => (system === id ? [] : system ? `${system}/${id}` : id));
}

describe.each([
  ["Survex", SURVEX],
  ["Therion", THERION],
])("%s", (_, { extension, block, trip, include, equate, leg }) => {
  const named = (files: Record<string, string>) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.${extension}`, text]));
  const caves = (files: Record<string, string>) => cavesOf(named(files));
  const cave = (name: string, title = "") =>
    block(name, title, trip("top", "entrance"), trip("deep"), equate("top.2", "deep.1"));
  const link = (a: string, b: string) => equate(`${a}.deep.2`, `${b}.deep.2`);
  const two = (...lines: string[]) => ({ all: block("hill", "", cave("alder"), cave("birch"), ...lines) });

  test.each([
    ["an equate", link("alder", "birch")],
    ["a leg", leg("alder.deep.2", "birch.deep.2")],
  ])("%s joins caves", async (_, tie) => {
    expect(await caves(two(tie))).toEqual(["hill/alder", "hill/birch"]);
  });

  test.each([
    ["nothing", ""],
    ["a surface leg", leg("alder.top.1", "birch.top.1", true)],
    [
      "a surface survey",
      [
        block("walk", "", leg("1", "2", true)),
        equate("walk.1", "alder.top.1"),
        equate("walk.2", "birch.top.1"),
      ].join("\n"),
    ],
  ])("caves that %s ties are in a region", async (_, tie) => {
    expect(await caves(two(tie))).toEqual(["alder", "birch"]);
  });

  test("a cave's own surface legs do not join it to the next", async () => {
    const alder = block("alder", "", leg("1", "2"), leg("1", "9", true), trip("top", "entrance"));
    const all = block("hill", "", alder, cave("birch"), equate("alder.9", "birch.top.1"));
    expect(await caves({ all })).toEqual(["alder", "birch"]);
  });

  test("parts with no entrance are the system's, tied in or not, and an unjoined cave is outside it", async () => {
    const ties = [link("alder", "birch"), equate("river.1", "birch.deep.1")];
    const reading = await read(named(two(trip("river"), trip("sump"), cave("cedar"), ...ties)));
    const caveOf = (name: string) => reading.surveys.find((each) => each.name === `hill.${name}`)?.cave;
    expect(["river", "sump", "cedar.deep"].map(caveOf)).toEqual(["hill", "hill", "cedar"]);
    expect(reading.caves.find(({ id }) => id === "cedar")?.system).toBeUndefined();
  });

  test("a fixed point underground makes no cave", async () => {
    const ties = [link("alder", "birch"), equate("aven.2", "birch.deep.1")];
    expect(await caves(two(trip("aven", "fix"), ...ties))).toEqual(["hill/alder", "hill/birch"]);
  });

  test("systems do not nest", async () => {
    const pair = (name: string, a: string, b: string) => block(name, "", cave(a), cave(b), link(a, b));
    const all = block("big", "", pair("east", "a", "b"), pair("west", "c", "d"), link("east.a", "west.c"));
    expect(await caves({ all })).toEqual(["big/a", "big/b", "big/c", "big/d"]);
  });

  test("a system keeps its name when a neighbour is joined to it", async () => {
    const big = block("big", "Big System", cave("a"), cave("b"), link("a", "b"));
    const all = block("hill", "", big, cave("c"), link("big.a", "c"));
    expect(await caves({ all })).toEqual(["big/a", "big/b", "big/c"]);
  });

  test("one connection does not make a system of a region", async () => {
    const others = ["cedar", "elm", "fir"];
    const files = two(...others.map((name) => cave(name)), link("alder", "birch"));
    expect(await caves(files)).toEqual(["alder", "birch", ...others]);
  });

  test("a system's id is no cave's", async () => {
    const all = block("alder", "", cave("alder"), cave("birch"), link("alder", "birch"));
    expect(await caves({ all })).toEqual(["alder-system/alder", "alder-system/birch"]);
  });

  test.each([
    ["Alder Pot", ["alder"]],
    ["Alder, part of the North System", ["alder"]],
    ["Alder System", ["alder/high", "alder/low"]],
  ])("two trips of four start at an entrance of %s", async (title, expected) => {
    const trips = [trip("high", "entrance"), trip("low", "entrance"), trip("rift"), trip("sump")];
    const all = block("alder", title, ...trips, equate("high.2", "low.2", "rift.1", "sump.1"));
    expect(await caves({ all })).toEqual(expected);
  });

  test("folders stand in for the surveys around trips", async () => {
    const trips = { "A/a1": "entrance", "A/a2": undefined, "B/b1": "entrance", "B/b2": undefined } as const;
    const files = Object.entries(trips).map(([file, mark]) => [file, trip(file.slice(2), mark)]);
    const hill = [...Object.keys(trips).map(include), equate("a1.2", "a2.1", "b1.2", "b2.1")].join("\n");
    expect(await caves({ ...Object.fromEntries(files), hill })).toEqual(["hill/A", "hill/B"]);
  });

  test("files outside the project change neither its caves nor their names", async () => {
    const project = {
      all: block("hill", "", include("alder/alder"), include("birch/birch")),
      "alder/alder": cave("alder", "Alder Pot"),
      "birch/birch": cave("birch"),
    };
    const strays = {
      "alder/draft/x": trip("x", "entrance", "Draft"),
      "birch/guess": block("hill", "", trip("y"), link("alder", "birch")),
    };
    const [alone, withStrays] = [await read(named(project)), await read(named({ ...project, ...strays }))];
    expect(withStrays.caves).toEqual(alone.caves);
    expect(alone.caves.map(({ name }) => name)).toEqual(["Alder Pot", "birch"]);
  });

  test("projects side by side are a cave each", async () => {
    const project = (name: string) => ({
      [`north/${name}`]: block(name, "", include(`${name}_top`)),
      [`north/${name}_top`]: trip(`${name}_top`, "entrance"),
    });
    expect(await caves({ ...project("alder"), ...project("birch") })).toEqual(["alder", "birch"]);
  });
});

describe("qmtrack.json", () => {
  const { block, trip, equate } = SURVEX;
  const joined = [
    trip("a", "entrance"),
    trip("b", "entrance"),
    trip("c", "entrance"),
    equate("a.2", "b.2", "c.2"),
  ];
  const withRules = (caves: object) => ({
    "all.svx": block("hill", "", block("big", "", ...joined), trip("d", "entrance")),
    "qmtrack.json": JSON.stringify({ caves }, null, 1),
  });

  test.each([
    ["adds a cave to a system", { d: { system: "big" } }, ["big/a", "big/b", "big/c", "big/d"]],
    ["takes one out", { a: { system: null } }, ["a", "big/b", "big/c", "d"]],
    ["undoes a system, whose id stays for its parts", { big: { system: null } }, ["a", "b", "big", "c", "d"]],
    ["moves a whole system", { big: { system: "n" } }, ["n/a", "n/b", "n/c", "d"]],
    ["makes a cave the system", { d: { system: "a" } }, ["big/b", "big/c", "a/d"]],
    ["keeps merged caves in their system", { ab: { merge: ["a", "b"] } }, ["big/ab", "big/c", "d"]],
  ])("%s", async (_, rules, expected) => {
    expect(await cavesOf(withRules(rules))).toEqual(expected);
  });

  test("makes one cave of a system", async () => {
    const { caves } = await read(withRules({ big: { surveys: ["hill.big"] } }));
    expect(caves).toEqual([
      { id: "big", name: "big" },
      { id: "d", name: "d" },
    ]);
  });

  test("makes a system of caves in a `caves` folder", async () => {
    const { caves } = await read({
      "caves-1/2/a.svx": survey("a"),
      "qmtrack.json": JSON.stringify({ caves: { north: "North System", "1-2": { system: "north" } } }),
    });
    expect(caves).toEqual([
      { id: "1-2", name: "1-2", system: "north" },
      { id: "north", name: "North System", system: "north" },
    ]);
  });

  test("refuses nested systems", async () => {
    await expect(read(withRules({ d: { system: "x" }, x: { system: "y" } }))).rejects.toThrow(
      /qmtrack.json:4: caves.d.system: systems do not nest/,
    );
  });
});

test("a lead with no survey is in the cave whose folder holds it", async () => {
  const { block, trip, include } = THERION;
  const { qms } = await read({
    "all.th": block("hill", "", include("north/alder/a"), include("north/birch/b")),
    "north/alder/a.th": trip("a", "entrance"),
    "north/birch/b.th": trip("b", "entrance"),
    "north/birch/thconfig": "source b.th\nsource b.th2",
    "north/birch/b.th2": 'scrap s\npoint 5 5 continuation -text "aven"\nendscrap',
  });
  expect(qms.map(({ cave }) => cave)).toEqual(["birch"]);
});

test("a QM outside every cave is not listed under a filing folder", async () => {
  const { qms } = await read({
    "Data/a.svx": survey("a"),
    "Data/gps/b.svx": survey("b", ";QM1 A b.1 - hole"),
  });
  expect(qms[0].cave).toBe("gps");
});

test("a zone's folder neither names a cave nor goes in front of it", async () => {
  const holes = (area) => ({ [`${area}/Prospection/ZoneB/b.th`]: THERION.trip("holes", "entrance") });
  const area = (name) => ({
    [`${name}/${name}.th`]: THERION.block(
      name,
      "",
      "input Prospection/ZoneB/b.th",
      THERION.trip(`${name}_pot`, "entrance", "Pot"),
    ),
    ...holes(name),
  });
  const caves = await cavesOf({
    "all.th": THERION.block("all", "", "input east/east.th", "input west/west.th"),
    ...area("east"),
    ...area("west"),
  });
  expect(caves).toEqual(
    expect.arrayContaining([expect.stringMatching(/east-holes$/), expect.stringMatching(/west-holes$/)]),
  );
  expect(caves.join()).not.toMatch(/Zone|Prospection/);
});

describe("a list of entrances that has a lead", () => {
  const { block, trip, equate } = THERION;
  const cave = (name) => block(name, "", trip("top"), trip("deep"), equate("top.2", "deep.1"));
  const list = centreline(
    "fix e1 0 0 0",
    "fix e2 90 0 0",
    "fix e3 0 90 0",
    'station e3 "undescended shaft" continuation',
    "equate e1 1@top.alder",
    "equate e2 1@top.birch",
  );
  const hill = (tie = "") => ({ "all.th": block("hill", "", cave("alder"), cave("birch"), list, tie) });

  test("does not join its caves", async () => {
    expect(await cavesOf(hill())).toEqual(["alder", "birch", "hill"]);
    expect((await read(hill())).qms).toMatchObject([{ cave: "hill" }]);
  });

  test("leaves caves that are joined underground a system", async () => {
    const caves = await cavesOf(hill(equate("alder.deep.2", "birch.deep.2")));
    expect(caves).toEqual(["hill/alder", "hill/birch"]);
  });
});

test.each([
  ["index", "Alder Pot, Northshire", "Alder-Pot"],
  ["main", "Main passage", "main"],
  ["alder", "Alder Pot", "alder"],
])("the survey %s with the title %s is the cave %s", async (name, title, id) => {
  expect(await cavesOf({ "a.th": THERION.trip(name, "entrance", title) })).toEqual([id]);
});
