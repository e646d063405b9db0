import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSurvex } from "../../../lib/formats/survex/parse";
import { DEFAULT_SETTINGS } from "../../../lib/formats/survex/settings";
import { problemsOf, read, survey } from "../../analysis/repository/reading";

function noticed(line: string) {
  const { qms, problems } = parseSurvex("a.svx", survey("a", line), DEFAULT_SETTINGS, ({ before }) => before);
  return qms.length + problems.length;
}

test("a numbered QM line is read or reported, however it is punctuated", () => {
  const line = fc.tuple(
    fc.constantFrom(
      ";",
      ";;",
      "; ",
      "\t;",
      "",
      "*",
      ":",
      "#",
      "//",
      "；",
      ";*",
      "; - ",
      ";(",
      ";[",
      "\x1a;",
      "3 4 5 0 0 ;",
      "3 4 5 0 0 ; cairn ;",
    ),
    fc.constantFrom("QM", "qm", "QM ", "QM  ", "QM#", "QM-", "QM:", "QM no. ", "QM."),
    fc.constantFrom("1", "007", "12345678901"),
    fc.constantFrom("", " ", "\t", ",", ": ", "-", " – ", "=", "|", ". ", "\u00a0"),
    fc.constantFrom("A", "c", "Dig", "?", "Z"),
    fc.constantFrom(" ", "\t", ",", ", ", "|", ";"),
    fc.constantFrom("a.1", "cave.a.2", "1700.a.2"),
    fc.constantFrom("", " -", " - pitch", ",-,pitch", " b.1 crawl"),
  );
  fc.assert(
    fc.property(
      line.map((parts) => parts.join("")),
      (text) => noticed(text) > 0,
    ),
    { seed: 4, numRuns: 3000 },
  );
});

test.each([";QM1A", ";QM 1 A", ";;QM1", "*QM1", "*QM1 A 2 - x", `;QM1 A a.1 - ${"x".repeat(20_000)}`])(
  "reports odd line %#",
  (line) => expect(noticed(line)).toBe(1),
);

test("reports a second QM on a line", () => {
  expect(noticed(";QM1 A a.1 - pitch;QM2 B a.2 - crawl")).toBe(2);
});

test.each([
  "qm1 a 5.2 - up",
  "qm1 b 10.5 120 -5",
  "; [QM1-A] a 2.5m drop",
  "; QM 96-32 is here",
  "; see QM1 A a.1",
  "*begin qm1",
])("says nothing of %s", (line) =>
  expect(noticed(line.startsWith("*begin") ? `${line}\n*end qm1` : line)).toBe(0),
);

test("finds QMs in template and surface files, and after a Ctrl-Z", async () => {
  const reading = await read({
    "a.svx": `${survey("a")}\x1a\n;QM1 A a.1 - x`,
    "surface/b.svx": survey("b", ";QM1 A b.1 - x"),
    "template/c.svx": survey("c", ";QM1 A"),
  });
  expect([reading.qms.length, problemsOf(reading)]).toEqual([2, ["template/c.svx:4 garbled-qm"]]);
});
