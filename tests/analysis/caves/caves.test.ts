import { expect, test } from "vitest";
import { read, survey } from "../repository/reading";

const entrance = (name: string) => survey(name, "*entrance 1");
const including = (name: string, ...files: string[]) =>
  [`*begin ${name}`, ...files.map((file) => `*include ${file}`), `*end ${name}`].join("\n");

test.each([
  [
    "numbered areas",
    {
      "caves-17/4/deep/a.svx": survey("a"),
      "caves-17/12/b.svx": survey("b"),
      "template/t.svx": survey("t"),
      "walks/w.svx": survey("w"),
    },
    ["17-4", "17-12"],
  ],
  [
    "a folder for each",
    {
      "data/Alder/a.svx": survey("a"),
      "data/Alder/low/b.svx": survey("b"),
      "data/Birch/2020/c.svx": survey("c"),
      "gps/d.svx": survey("d"),
    },
    ["Alder", "Birch"],
  ],
  [
    "regions",
    { "north/alder/a.svx": entrance("a"), "north/birch/b.svx": entrance("b"), "cedar/c.svx": entrance("c") },
    ["alder", "birch", "cedar"],
  ],
  [
    "one cave with a folder for each part",
    { "top.svx": including("alder", "up/a", "down/b"), "up/a.svx": entrance("a"), "down/b.svx": survey("b") },
    ["alder"],
  ],
  [
    "one cave in one folder",
    { "top.svx": including("alder", "a", "b"), "a.svx": survey("a"), "b.svx": survey("b") },
    ["alder"],
  ],
  [
    "trips joined without a name",
    { "alder.svx": including("", "a", "b"), "a.svx": entrance("a"), "b.svx": survey("b") },
    ["alder"],
  ],
  [
    "several caves in one folder",
    {
      "all.svx": including("hill", "a", "b"),
      "a.svx": entrance("alder.one") + survey("alder.two"),
      "b.svx": entrance("birch.one"),
    },
    ["alder", "birch"],
  ],
  [
    "several caves with no entrances marked",
    {
      "all.svx": including("hill", "a", "b"),
      "a.svx": survey("alder.one") + survey("alder.two"),
      "b.svx": survey("birch.one"),
    },
    ["hill"],
  ],
  [
    "a file for each",
    { "a.svx": survey("alder"), "b.svx": survey("birch"), "c.svx": `*flags surface\n${survey("path")}` },
    ["alder", "birch"],
  ],
  [
    "equal names",
    {
      "all.svx": including("x", "e/caves-1/2/a") + "\n" + including("y", "w/caves-1/2/a"),
      "e/caves-1/2/a.svx": survey("a"),
      "w/caves-1/2/a.svx": survey("a"),
    },
    ["e-1-2", "w-1-2"],
  ],
  [
    "a stray copy",
    {
      "all.svx": including("x", "caves-1/2/a"),
      "caves-1/2/a.svx": survey("a"),
      "old/caves-1/2/a.svx": survey("a"),
    },
    ["1-2", "old-1-2"],
  ],
  ["commas", { "Alder, Upper/a.svx": survey("a"), "b/b.svx": survey("b") }, ["Alder-Upper", "b"]],
])("%s", async (_, files, ids) => {
  expect((await read(files)).caves.map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['*title "Alder Pot (1700/4)"', "Alder Pot"],
  ['; Cave: 4 "Alder Pot"', "Alder Pot"],
  ["; Cave: 4", "1700-4"],
])("%s names the cave %s", async (line, name) => {
  const { caves } = await read({
    "caves-1700/4/4.svx": `*begin 4\n${line}\n*include a\n*end 4`,
    "caves-1700/4/a.svx": survey("a", '*title "First trip"'),
  });
  expect(caves).toEqual([{ id: "1700-4", name }]);
});

test("a QM outside every cave is still listed under one", async () => {
  const { qms, caves } = await read({
    "caves-1/2/a.svx": survey("a"),
    "surface/b.svx": survey("b", ";QM1 A b.1 - hole"),
  });
  expect([qms[0].cave, caves.map(({ id }) => id)]).toEqual(["surface", ["1-2", "surface"]]);
});
