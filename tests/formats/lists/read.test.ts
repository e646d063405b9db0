import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { matchLeads } from "../../../lib/analysis/identity/match";
import { watchRepository } from "../../../lib/tracking/worker/watch";
import { readRepository } from "../../../lib/analysis/repository/read";
import { read, survey } from "../../analysis/repository/reading";
import { makeRepository, writeFiles } from "../../support/repository";

const HEADER = "Number,Grade,Description,Nearest station,Completion description\n";
const codes = ({ problems }: { problems: { code: string; line: number }[] }) =>
  problems.filter(({ code }) => code !== "missing-date").map(({ code, line }) => `${line} ${code}`);

test("a list joins its cave's surveys, and a lead in both is reported", async () => {
  const reading = await read({
    "caves-1700/7/rift.svx": survey("rift", ";QM1 A rift.1 - wet pitch in the floor"),
    "web/7/qm.csv": `${HEADER}C2000-7-01,Dig,sand,rift.1,\nC2000-7-02,A,Wet pitch,rift.1,\nC2001-7-XX,V,aven,old.3,\nC2001-7-XX,?,tube,cairn,\nC2001-7-03,,slot,,choked`,
    "qms.csv": `${HEADER}C2000-7-09,A,an export,,`,
  });
  expect(reading.qms.slice(1).map((qm) => [qm.cave, qm.survey, qm.grade, qm.date, qm.status])).toEqual([
    ["1700-7", "rift", "D", "2000", "open"],
    ["1700-7", "rift", "A", "2000", "open"],
    ["1700-7", "", "V", "2001", "open"],
    ["1700-7", "", "?", "2001", "open"],
    ["1700-7", "", "", "2001", "completed"],
  ]);
  expect(codes(reading)).toEqual(["0 unknown-list-stations", "3 listed-twice"]);
});

test("a garbled row stays open and spoils no other", async () => {
  const reading = await read({
    "7/qm.csv": `${HEADER}C2000-7-01,A,low, wet,rift.1,\nC2000-7-02,A,"big,rift.1,done\nC2000-7-03,A,"a, b",rift.1,done`,
  });
  expect(reading.qms.map((qm) => qm.status)).toEqual(["open", "open", "completed"]);
  expect(codes(reading)).toEqual(["2 garbled-qm", "3 garbled-qm"]);
});

test.each([
  ["C2000-7-01,A,Upper,pitch,rift.1,,", "1 unclear-list", []],
  ["Number,Grade,Description,Ticked\nC2000-7-01,A,pitch,yes", "1 unclear-list", []],
  ["Number,Grade\nC2000-7-01,A", "1 unclear-list", []],
  ["", "0 unreadable-file", ["7/qm.csv"]],
])("says what is unclear in %j", async (text, code, unreadable) => {
  const reading = await read({ "7/qm.csv": text });
  expect([codes(reading), reading.unreadable]).toEqual([[code], unreadable]);
});

test("reads hand-edited HTML", async () => {
  const reading = await read({
    "1700/9/qmtodo.htm": `<h2>Far end</h2><dl>
<dt><a href="far.htm#qC1995-9-12"
 name="C1995-9-12">C1995-9-12</a> A<dd>Pitch &amp; <b>ledge</b>
[wet] [far.13]
<DT><A NAME=C1995-9-13>C1995-9-13</A> Dig<DD>Sand <!-- far.2 -->
<dt>C1995-9-14 B<dd>No anchor
<dt><a name="C1995-9-15">C1995-9-15</a> C<dd>Last</dl><p>Back to the index`,
    "1700/9/qmdone.htm": '<dt><a name="B1994-9-01"></a>B1994-9-01 B<dd>Tube [near the cairn]',
  });
  expect(
    reading.qms.map((qm) => [qm.name, qm.grade, qm.description, qm.nearestStation, qm.status, qm.line]),
  ).toEqual([
    ["B1994-9-01", "B", "Tube", "near the cairn", "completed", 1],
    ["C1995-9-12", "A", "Pitch & ledge [wet]", "far.13", "open", 2],
    ["C1995-9-13", "D", "Sand", "far.2", "open", 5],
    ["C1995-9-15", "C", "Last", "", "open", 7],
  ]);
  expect(reading.qms[1]).toMatchObject({
    cave: "1700-9",
    area: "Far end",
    attributes: { "Page reference": "far.htm" },
  });
  expect(codes(reading)).toEqual(["6 garbled-qm"]);
});

test("reports a number that stands in two lists", async () => {
  const entry = '<a name="C1995-9-12"></a> A<dd>Pitch';
  expect(codes(await read({ "qmtodo.htm": entry, "qmdone.htm": entry }))).toEqual(["1 repeated-qm"]);
});

test("the watch wakes for a new list in a further folder", async () => {
  const top = makeRepository({ "data/a.svx": "", "web/7/index.txt": "" });
  const onChange = vi.fn();
  const watcher = watchRepository({
    root: join(top, "data"),
    folders: [join(top, "web")],
    wasRead: () => false,
    onChange,
    onReady: () => writeFiles(top, { "web/7/qm.csv": HEADER }),
    onError: vi.fn(),
  });
  onTestFinished(() => watcher.close());
  await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 10_000);
});

test("reads a folder outside the repository, which is unreadable while it is missing", async () => {
  const top = makeRepository({
    "data/a.svx": survey("a", ""),
    "data/qmtrack.json": '{ "lists": ["../web"] }',
    "web/7/qm.csv": `${HEADER}C2000-7-01,A,pitch,,`,
  });
  const reading = await readRepository(join(top, "data"), { confined: true });
  expect(reading.qms.map((qm) => qm.file)).toEqual(["../web/7/qm.csv"]);
  rmSync(join(top, "web"), { recursive: true });
  const without = await readRepository(join(top, "data"), { confined: true });
  expect([without.unreadable, codes(without)]).toEqual([["../web"], ["0 unreadable-file"]]);
});

const list = (...rows: string[]) => ({ "7/qm.csv": HEADER + rows.join("\n") });
const BEFORE = list(
  "C2000-7-01,A,wet pitch,a.1,",
  "C2000-7-XX,B,low sandy crawl,a.2,",
  "C2000-7-XX,C,aven,,",
);

test.each([
  ["a corrected station", list("C2000-7-01,B,wet pitch,b.9,"), [0]],
  ["a rewritten description", list("C2000-7-01,A,p20 with a stream,a.1,"), [0]],
  ["a reused number", list("C2000-7-01,A,boulder choke,b.9,"), [-1]],
  ["the same few words under a new number", list("C2003-7-09,C,aven,,"), [-1]],
  [
    "XX rows swapped and edited",
    list("C2000-7-XX,C,aven,,", "C2000-7-XX,B,low sandy crawl north,a.2,"),
    [2, 1],
  ],
  ["an XX given its serial", list("C2000-7-02,B,low sandy crawl,a.2,"), [1]],
  [
    "a move to qmdone.htm",
    { "1700/7/qmdone.htm": '<a name="C2000-7-01"></a> A<dd>wet pitch, now dropped' },
    [0],
  ],
  ["another cave's lead", { "8/qm.csv": `${HEADER}C2000-8-01,A,wet pitch,a.1,` }, [-1]],
])("identity after %s", async (_, after, expected) => {
  const known = (await read(BEFORE)).qms.map((lead) => ({ lead, removed: false }));
  const matches = matchLeads(known, (await read(after)).qms, new Set());
  expect(matches.map((match) => (match.known ? known.indexOf(match.known) : -1))).toEqual(expected);
});
