import { join } from "node:path";
import { expect, test } from "vitest";
import { findMentions } from "../../../lib/analysis/descriptions/mentions";
import { scanDescription } from "../../../lib/analysis/descriptions/scan";
import { runCli } from "../../support/cli";
import { DEMO, makeRepository } from "../../support/repository";

const QMS = [
  { survey: "", name: "C2001-9-10" },
  { survey: "", name: "C2001-9-101" },
  { survey: "9.old-way", name: "QM1" },
];

const mentionsIn = (html) => findMentions([{ file: "a.html", candidates: scanDescription(html) }], QMS);

test.each([
  ['<p>[<a\nhref="qm.html#C2001-9-10"\nid="qC2001-9-10">see\nC2001-9-10 X</a>]', ["2 C2001-9-10"]],
  ['<a name="qC2001-9-10"></a>\n[<a href="qm.html#C2001-9-10">here</a>]', ["1 C2001-9-10"]],
  ["C2001-9-101, C2001-9-1011 and AC2001-9-10", ["1 C2001-9-101"]],
  ["A slot (C2001-9-10B).\r\rAgain C2001&#8209;9&ndash;<b>10</b>.Next", ["1 C2001-9-10", "3 C2001-9-10"]],
  ["<td>C2001-9-10</td><td>C2001-9-101</td>", ["1 C2001-9-10", "1 C2001-9-101"]],
  ["&\n&amp\n\n&#67;2001-9-10", ["4 C2001-9-10"]],
  ["<!-- C2001-9-10 --><script>a<b; 'C2001-9-10'</script>\nC2001-9-101", ["2 C2001-9-101"]],
  ['QM1\n<a href="qm.html#9.old-way.QM1">x</a>\n9.old-way.QM12 <a href="#%">', ["2 9.old-way.QM1"]],
])("%j", (html, places) => {
  expect(mentionsIn(html).map(({ line, name }) => `${line} ${name}`)).toEqual(places);
});

test("a passage is the text of its paragraph, cut at words", () => {
  const [short, long] = mentionsIn(
    `<h2 id="rift">Rift</h2><p>A <i>damp</i>\n  slot, C2001-9-10.<p>${"mud ".repeat(99)}C2001-9-101`,
  );
  expect(short).toMatchObject({ anchor: "rift", passage: "A damp slot, C2001-9-10." });
  expect(long.passage).toBe(`… ${"mud ".repeat(49)}C2001-9-101`);
});

test("dead-qms takes a list and a folder, in any encoding, and passes over the lists", async () => {
  const page = "<p>Höhle C2001-9-101 C2001-9-XX\r\n<p>C2001-9-10";
  const cwd = makeRepository({
    "9/qm.csv": `Number,Grade,Description,Completion description
C2001-9-10,A,Slot,Choked
C2001-9-101,B,Tube,
C2001-9-XX,C,Crawl,Too tight
C2001-9-XX,C,Aven,
`,
    "web/a.html": Buffer.from(page, "latin1"),
    "web/deep/B.HTM": Buffer.from(`\ufeff${page}`, "utf16le"),
    "web/qm.html": page,
    "web/QMdone.htm": page,
  });
  expect(await runCli(["dead-qms", "9/qm.csv", "web"], { cwd })).toMatchObject({
    status: 0,
    stdout: `${join("web/a.html")}:2: C2001-9-10\n${join("web/deep/B.HTM")}:2: C2001-9-10\n`,
  });
  for (const folder of ["nowhere", "9"]) {
    const { status, stderr } = await runCli(["dead-qms", ".", folder], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${folder}: `)]);
  }
});

test("dead-qms takes a top-level file and one page", async () => {
  const page = "descriptions/gloecknerschacht.html";
  const { stdout } = await runCli(["dead-qms", "expedition.svx", page], { cwd: DEMO });
  expect(stdout.replace(/:\d+:/g, "")).toBe(`${page} 4810.2.meander.QM1\n${page} 4810.2.meander.QM5\n`);
});
