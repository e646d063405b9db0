import { expect, test } from "vitest";
import { listUnlisted } from "../../../lib/store/queries/unlisted";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { formsIn } from "../../../lib/formats/prose/forms";
import { read, survey } from "../repository/reading";
import { expedition } from "../../support/expedition";

async function unlisted(...lines) {
  return (await read({ "rift.svx": survey("rift", ...lines) })).unlisted();
}

test.each([
  ["a pitch (QM B).", "B"],
  ["up QMA, down qmc", "A,C"],
  ["a tube [QM8-A] and [QM-2 X]", "QM8 A,QM2 X"],
  ["a ramp (QMA 05)", "QM5 A"],
  ["QM3 is below", "QM3"],
  ["the lead goes; no QMs", ""],
  ["a QM a bit further, and a QM 5 metres up", ""],
  ["near QM 96-32, QM04_38b and qm 83x", ""],
  ["close to QM4 in Far Series", ""],
  ["9 qma 10.03 187 +38", ""],
  ["QM doesn't go; QM C'est fini; sqma", ""],
])("forms in %j", (text, expected) => {
  expect(
    formsIn(text)
      .map(({ name, grade }) => `${name} ${grade}`.trim())
      .join(),
  ).toBe(expected);
});

test("the sentence is whole across wrapped lines", async () => {
  const leads = await unlisted(
    "; The rift ends. A slot on the",
    "; left (QM B) drops approx. 4 m to",
    "; water. Go back.",
  );
  expect(leads).toMatchObject([
    {
      cave: "rift",
      survey: "rift",
      file: "rift.svx",
      line: 5,
      grade: "B",
      name: "",
      sentence: "A slot on the left (QM B) drops approx. 4 m to water.",
      station: null,
      strength: 100,
    },
  ]);
});

test("a form after the full stop belongs to the sentence before, and an endless one is cut", async () => {
  const [after, endless] = await unlisted(
    "; Go on. A pitch drops. (QM A)",
    "",
    `; ${"on ".repeat(300)}QMB ${"on ".repeat(300)}`,
  );
  expect(after.sentence).toBe("A pitch drops. (QM A)");
  expect(endless.sentence).toMatch(/^…on .* QMB .*on…$/);
  expect(endless.sentence.length).toBeLessThan(510);
});

test("a remark on a leg or an LRUD line stands at its station, once", async () => {
  const leads = await unlisted(
    "3 4 5 0 0 ; shot to QMA",
    "*data passage station left right up down ignoreall",
    "4 1 1 1 1 ; by QMA",
    "2 1 1 1 1 below QM C",
    ";1 1 - 1 1 QMB overhead",
  );
  expect(leads.map(({ station, sentence }) => [station, sentence])).toEqual([
    ["rift.4", "shot to QMA"],
    ["rift.2", "below QM C"],
    ["rift.1", "QMB overhead"],
  ]);
});

test("QM lines, their wrapped lines, headers, titles and records mention nothing", async () => {
  const leads = await unlisted(
    '*title "Pushing a QMB"',
    "; Area in cave/QM: QM B off the streamway",
    ";QM1 A rift.1 - pitch beside a QMB and",
    "; a QMC",
    "; Ticked 2031-07-21 by Wren: dead end; only a QM C left",
  );
  expect(leads).toEqual([]);
});

test("a QM accounts for the mentions of its number, or for one of its grade", async () => {
  const leads = await unlisted(
    ";QM1 A rift.1 - pitch",
    ";QM2 B rift.2 - slot",
    "; A pitch [QM1-A]. Past QM1, a slot (QM B). A climb (QM B). A ramp (QM A). A tube [QM7-C]. See QM7.",
  );
  expect(leads.map(({ sentence }) => sentence)).toEqual([
    "A climb (QM B).",
    "A ramp (QM A).",
    "A tube [QM7-C].",
  ]);
});

test("the list follows the files and the leads added in the app", async () => {
  const prose = "; A slot (QM B). A climb (QM B).";
  const { db, save } = await expedition({
    "rift.svx": survey("rift", prose),
    "aven.svx": survey("aven", "; Left QMA, right QMA."),
  });
  const list = async (options = {}) => {
    const { total, leads } = await listUnlisted(db, { limit: 10, offset: 0, ...options });
    return [total, ...leads.map(({ sentence }) => sentence)];
  };
  expect(await list()).toEqual([3, "Left QMA, right QMA.", "A slot (QM B).", "A climb (QM B)."]);
  expect(await list({ cave: "rift", limit: 1, offset: 1 })).toEqual([2, "A climb (QM B)."]);

  const lead = {
    survey: "rift",
    nearestStation: "2",
    grade: "B",
    description: "A climb (QM B).",
    by: "Wren",
  };
  await addLead(db, parseLeadRequest(lead));
  expect(await list({ cave: "rift" })).toEqual([1, "A slot (QM B)."]);

  const versions = () => db.$queryRaw`SELECT xmin::text FROM "UnlistedLead" WHERE "cave" = 'rift'`;
  const before = await versions();
  await save("aven.svx", survey("aven"));
  expect(await list()).toEqual([1, "A slot (QM B)."]);
  expect(await versions()).toEqual(before);
});
