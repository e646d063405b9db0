import { expect, test } from "vitest";
import { writingCamp } from "./camp";

const HEADER = "Number;Grade;Description;Completion description;Comment";

test("a list gets its completion cell filled or cleared, and keeps every other byte", async () => {
  const rows = (first, second, third) =>
    [
      "\ufeffCave 1",
      HEADER,
      `"C2030-1-01"; A ;"pitch; ""wet""\nand cold";${first}`,
      `C2030-1-02;B;crawl${second}`,
      `C2030-1-03;C;aven;${third}`,
    ].join("\r\n");
  const camp = await writingCamp({ "1/qm.csv": rows('"";', "", '"climbed,\nblind";see log') });
  await camp.act("C2030-1-01", { resolutionStation: "below.2" });
  await camp.act("C2030-1-02", { outcome: "dead-end", by: "=Wren", note: 'a; "b"' });
  await camp.act("C2030-1-03", { type: "reopen" });
  await camp.apply();
  expect(camp.read("1/qm.csv")).toBe(
    rows(
      '"Pushed to below.2 (2032-08-01, Wren)";',
      ';"Dead end (2032-08-01, =Wren): a; ""b"""',
      '"";Reopened 2032-08-01 by Wren: (was: climbed, blind). see log',
    ),
  );
  expect(await camp.list()).toMatchObject([
    { status: "completed", outcome: "pushed", pending: null },
    { status: "completed", outcome: "dead-end", pending: null },
    { status: "open", pending: null },
  ]);
});

test.each([
  ["1/qm.csv", "Number,Grade,Description\nC2030-1-01,A,pitch\n", /Completion description/],
  ["1/qmtodo.htm", '<dl><dt><a name="C2030-1-01">C2030-1-01</a> A<dd>pitch</dl>', /hand-edited/],
])("%s that has no place for a tick is left alone, with the reason", async (file, text, reason) => {
  const camp = await writingCamp({ [file]: text });
  await camp.act("C2030-1-01", {});
  expect(await camp.apply()).toMatchObject({
    edits: [],
    skipped: [{ reason: expect.stringMatching(reason) }],
  });
});
