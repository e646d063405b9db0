import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { survey } from "../../support/expedition";
import { writingCamp } from "./camp";

const LINES = [
  ";QM1 A rift.1 - Höhle",
  ";QM2\tB\trift.2\t-\t“wet” crawl",
  ";QM3 C rift.3 rift.3 blind",
  "; größer",
];
const ACTIONS = {
  QM1: { resolutionStation: "rift.9" },
  QM2: { outcome: "dead-end" },
  QM3: { type: "reopen" },
};
const RESOLVED = {
  QM1: [" - ", " rift.9 "],
  QM2: ["\t-\t", "\trift.2\t"],
  QM3: [" rift.3 blind", " - blind"],
};

const form = fc.record({
  encoding: fc.constantFrom("utf8", "utf16le", "utf16be", "windows-1252"),
  bom: fc.boolean(),
  endings: fc.array(fc.constantFrom("\n", "\r\n", "\r"), { minLength: 1, maxLength: 3 }),
  end: fc.constantFrom("\n", "", "\r\n\x1a"),
  names: fc.subarray(Object.keys(ACTIONS), { minLength: 1 }),
  note: fc.string({
    unit: fc.constantFrom(..."aé€č→\n\r;*\x1a\0\x85 ", "🦇", "QM9 A rift.1 - x"),
    maxLength: 8,
  }),
});

test("in every encoding and line ending, only the QMs change and a new reading agrees with the app", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(form, { minLength: 5, maxLength: 5 }), async (forms) => {
      const files = forms.map(({ encoding, bom, endings, end }, index) => {
        const lines = survey("rift", LINES).trimEnd().split("\n");
        const text = lines
          .map((line, n) => line + (n < lines.length - 1 ? endings[n % endings.length] : end))
          .join("");
        const marked = (bom && encoding !== "windows-1252" ? "\ufeff" : "") + text;
        return { file: `caves-9/${index}/rift.svx`, text: marked, bytes: iconv.encode(marked, encoding) };
      });
      const top = files
        .map(({ file }, index) => `*begin ${index}\n*include ${file}\n*end ${index}\n`)
        .join("");
      const camp = await writingCamp({
        "top.svx": top,
        ...Object.fromEntries(files.map(({ file, bytes }) => [file, bytes])),
      });
      for (const qm of await camp.list()) {
        const { names, note } = forms[Number(qm.survey[0])];
        if (names.includes(qm.name)) await camp.post(qm.id, { type: "tick", note, ...ACTIONS[qm.name] });
      }
      for (const [index, { note }] of forms.entries())
        await camp.add({ survey: `${index}.rift`, nearestStation: "7", description: `č→${note}` });
      const before = await camp.list();
      expect((await camp.apply()).skipped).toEqual([]);

      for (const [index, { file, text }] of files.entries()) {
        const { encoding, names } = forms[index];
        const now = iconv.decode(readFileSync(path.join(camp.root, file)), encoding, { stripBOM: false });
        const expected = names.reduce((edited, name) => edited.replace(...RESOLVED[name]), text);
        expect(now.replace(/(; (Ticked|Reopened|Added) |;QM4 )[^\r\n]*(\r\n?|\n)/g, "")).toBe(expected);
      }
      const state = ({ survey, name, status, resolutionStation }) =>
        [survey, name, status, resolutionStation].join();
      expect((await readRepository(camp.root)).qms.map(state).sort()).toEqual(before.map(state).sort());
      expect((await camp.list()).map(({ id, pending }) => id + pending).sort()).toEqual(
        before.map(({ id }) => `${id}null`).sort(),
      );
      await camp.db.$disconnect();
    }),
    { seed: 264, numRuns: 10, endOnFailure: true },
  );
});
