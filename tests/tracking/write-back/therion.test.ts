import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { expedition } from "../../support/expedition";
import { hasTherion } from "../../support/tools";
import { writingCamp } from "./camp";
import { therionList } from "./therion-list";

const STATIONS = ["point 0 0 station -name 1", "point 0 100 station -name 2", "point 0 200 station -name 3"];
const scrap = (head, lines) => [`scrap ${head}`, ...STATIONS, ...lines, "endscrap"];

/** One character is one byte. Station 3 always has a lead, which no edit may disturb. */
function project({
  stations = [],
  plan = [],
  side = [],
  outer = [],
  encoding = "utf-8",
  newline = "\n",
} = {}) {
  const bytes = (lines) => Buffer.from([`encoding ${encoding}`, ...lines, ""].join(newline), "latin1");
  return {
    "windy.th": bytes([
      "survey windy",
      "survey rift",
      "input rift.th2",
      "centreline",
      "  1 2 10 0 0",
      "  2 3 10 0 0",
      ...stations,
      '  station 3 "other" continuation',
      "endcentreline",
      "endsurvey",
      "survey below",
      "centreline",
      "  1 1.5 10 90 0",
      "endcentreline",
      "endsurvey",
      "equate 3@rift 1@below",
      ...outer,
      "endsurvey",
    ]),
    "rift.th2": bytes([...scrap("p", plan), ...scrap("e -projection extended", side)]),
  };
}

async function start(parts) {
  const files = project(parts);
  const camp = await writingCamp(files);
  const now = () =>
    Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(camp.root, name))]));
  const lead = (await camp.list()).find(({ description }) => description !== "other");
  return {
    ...camp,
    files,
    now,
    lead,
    text: () =>
      Object.values(now())
        .map((bytes) => bytes.toString("latin1"))
        .join(""),
    tick: (body) => camp.post(lead.id, { type: "tick", date: "2032-08-01", ...body }),
    expectListed(...rows) {
      if (hasTherion)
        expect(therionList(join(camp.root, "windy.th")).sort()).toEqual(
          [...rows, "other|rift.windy|3"].sort(),
        );
    },
  };
}

const RECORD = "# Ticked 2032-08-01 by Wren: dead end";
const DEAD = { outcome: "dead-end" };
const state = ({ id, status, outcome, resolutionStation, description }) => ({
  id,
  status,
  outcome,
  resolutionStation,
  description,
});

// prettier-ignore
test.each([
  ["other flags", { stations: ['station 2 "a" dig continuation air-draught '] }, [`station 2 "a" dig continuation air-draught not continuation  ${RECORD}`]],
  ["attr and explored", { stations: ['station 2 "a" continuation explored [30 ft] attr code E'] }, [`attr code E not continuation ${RECORD}`]],
  ["backslashes", { stations: ['station 2 "a \\', 'b" conti\\ ', "nuation"] }, [`\nnuation not continuation ${RECORD}`]],
  ["a trailing comment", { stations: ['station 2 "a # b" continuation # "c \\', "more"] }, ['"a # b" continuation not continuation # "c', `more ${RECORD}`]],
  ["a station flagged twice", { stations: ['station 2 "a" continuation'], outer: ["centreline", 'station 2@rift "b" continuation', "endcentreline"] }, ['"a" continuation not', '"b" continuation not']],
  ["a point", { plan: ["  point 5 90 continuation"] }, [`\n  #point 5 90 continuation ${RECORD}\n`]],
  ["a point of several lines", { plan: ["point 5 90 continuation \\", '  -text "a # b" # c', "point 1 1 stalactite"] }, [`#point 5 90 continuation \\\n  #-text "a # b" # c ${RECORD}\npoint 1 1`]],
  ["a point drawn twice", { plan: ['point 5 90 continuation -text "aven"'], side: ['point 9 99 continuation -text "aven"'] }, ["#point 5 90", "#point 9 99"]],
  ["CRLF", { newline: "\r\n", plan: ["point 5 90 continuation \\", "-scale s"] }, [`\\\r\n#-scale s ${RECORD}\r\n`]],
])("a tick is written, read back and taken back: %s", async (_, parts, written) => {
  const camp = await start(parts);
  const { qm } = await camp.tick(DEAD);
  expect((await camp.apply()).skipped).toEqual([]);
  for (const text of written) expect(camp.text()).toContain(text);
  camp.expectListed();
  const detail = await camp.detail(qm.id);
  expect(detail).toMatchObject({ ...state(qm), pending: null, problems: [] });
  expect(detail.events.map(({ type, source }) => `${source} ${type}`)).toEqual(["app tick", "file tick"]);
  expect((await (await expedition(camp.now())).list()).map(state)).toEqual((await camp.list()).map(state));

  await camp.post(qm.id, { type: "reopen" });
  await camp.apply();
  expect(camp.now()).toEqual(camp.files);
  expect(await camp.detail(qm.id)).toMatchObject({ status: "open", pending: null });
});

test("a pushed lead needs no station, and takes one in Therion's form later", async () => {
  const camp = await start({ plan: ["point 5 90 continuation"] });
  await camp.tick({ outcome: "pushed" });
  await camp.apply();
  expect(camp.text()).toContain("continuation # Ticked 2032-08-01 by Wren: pushed\n");
  const { stdout } = await runCli(["continuations", join(camp.root, "windy.th"), "--filter", "off"]);
  expect(stdout.trim().split("\n").slice(1)).toEqual([expect.stringContaining("other")]);

  expect(await camp.tick({ resolutionStation: "1.5@below", note: "goes" })).toMatchObject({ warning: null });
  await camp.apply();
  expect(camp.text()).toContain(
    "continuation # Ticked 2032-08-01 by Wren: pushed to 1.5@below.windy; goes\n",
  );
  expect(await (await expedition(camp.now())).detail(camp.lead.id)).toMatchObject({
    outcome: "pushed",
    resolutionStation: "windy.below.1.5",
    completion: "Pushed (2032-08-01, Wren): goes",
  });
});

// prettier-ignore
test.each([
  ["UTF-8", "utf-8", "\xc4\x8d", "\xc4\x8d \xe2\x86\x92 ?"],
  ["ISO 8859-2", "iso8859-2", "\xe8", "\xe8 ? ?"],
  ["ISO 8859-2 that is all ASCII so far", "iso8859-2", "c", "\xe8 ? ?"],
  ["UTF-8 declared as ISO 8859-2", "iso8859-2", "\xc4\xa9", "c ? ?"],
  ["ASCII", "ascii", "c", "c ? ?"],
])("awkward text in %s", async (_, encoding, inFile, written) => {
  const camp = await start({ encoding, stations: [`station 2 "${inFile}" continuation`] });
  await camp.tick({ ...DEAD, by: "A: pushed", note: 'č → 🦇\n"[ endsurvey \\' });
  await camp.apply();
  expect(camp.text()).toContain(`"${inFile}" continuation not continuation # Ticked 2032-08-01 by A pushed: dead end; ${written} "[ endsurvey \\.\n`);
  camp.expectListed();
  expect(await camp.detail(camp.lead.id)).toMatchObject({ outcome: "dead-end", pending: null });
});

test("a file of Windows-1252 that declares UTF-8 keeps its bytes and gains only ASCII", async () => {
  const camp = await start({ stations: ['station 2 "caf\xe9" continuation'] });
  await camp.tick({ ...DEAD, note: "né" });
  await camp.apply();
  expect(camp.text()).toContain(`"caf\xe9" continuation not continuation ${RECORD}; ne\n`);
});

test("a moved point waits, and a reordered one is written", async () => {
  const [a, b] = ["point 5 90 continuation", "point 9 120 continuation"];
  const camp = await start({ plan: [a, b] });
  for (const { id, description } of await camp.list())
    if (!description) await camp.post(id, { type: "tick", ...DEAD });
  await camp.save("rift.th2", project({ plan: [b, a.replace("90", "92")] })["rift.th2"]);
  expect((await camp.apply()).skipped).toMatchObject([
    { reason: expect.stringContaining("line has changed") },
  ]);
  expect(camp.text()).toMatch(/#point 9 120 .*\npoint 5 92 continuation\n/);
});

test("a point that a revise refers to is left", async () => {
  const camp = await start({ plan: ["point 5 90 continuation -id q"], outer: ["revise q@rift -scale s"] });
  await camp.tick(DEAD);
  expect((await camp.apply()).skipped).toMatchObject([{ reason: expect.stringContaining('"q"') }]);
  expect(camp.now()).toEqual(camp.files);
});

describe("a new lead", () => {
  const NEW = { survey: "rift", nearestStation: "2", description: 'a "wet" <br> slot 🦇 \\' };

  test("goes in its centreline with a code of the repository's own, and keeps its id", async () => {
    const camp = await start({ stations: ['station 1 "pot" continuation attr code P'] });
    const { id } = await camp.add({ ...NEW, nearestStation: "2@rift", grade: "p" });
    await camp.apply();
    expect(camp.text()).toMatch(
      /\n {2}station 2 "a 'wet' < br> slot \? \\" continuation attr code "P" # Added \S+ by Wren\nendcentreline/,
    );
    camp.expectListed("pot|rift.windy|1", "a 'wet' < br> slot ? \\|rift.windy|2");
    expect(await camp.detail(id)).toMatchObject({ grade: "P", line: 10, pending: null });
    expect(await camp.list()).toHaveLength(3);
  });

  test("can be ticked before it is written, at a station with a dot", async () => {
    const camp = await start();
    const { id } = await camp.add({ ...NEW, survey: "below", nearestStation: "1.5" });
    await camp.post(id, { type: "tick", ...DEAD });
    await camp.apply();
    camp.expectListed();
    expect(await camp.detail(id)).toMatchObject({
      outcome: "dead-end",
      nearestStation: "windy.below.1.5",
      pending: null,
    });
  });

  test("gets a centreline of its own after station-names", async () => {
    const camp = await start({
      stations: ['station-names x ""', "3 4 1 0 0", 'station-names "" ""', "equate 3 x3"],
    });
    await camp.add({ ...NEW, nearestStation: "x4", description: "slot" });
    await camp.apply();
    camp.expectListed("slot|rift.windy|x4");
  });

  test("never overwrites a station's comment or continuation", async () => {
    const remark = (station) => ["centreline", `station ${station}@rift "cairn"`, "endcentreline"];
    const camp = await start({ outer: remark(1) });
    for (const nearestStation of ["1", "3"])
      await expect(camp.add({ ...NEW, nearestStation })).rejects.toThrow("has a comment or a continuation");
    const { id } = await camp.add(NEW);
    expect((await camp.add(NEW)).id).toBe(id);
    await expect(camp.add({ ...NEW, description: "another" })).rejects.toThrow(
      "has a comment or a continuation",
    );
    await camp.save("windy.th", project({ outer: remark(2) })["windy.th"]);
    expect(await camp.apply()).toMatchObject({ edits: [], skipped: [{ id }] });
  });
});
