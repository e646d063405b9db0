import { expect, test } from "vitest";
import { english, wordsIn } from "../../lib/base/languages/catalogues";
import { doubtText } from "../../lib/model/history/doubt-text";
import { mayBeAddedTwice, mayBeAnotherLead, mayBeOldLead } from "../../lib/model/history/doubts";

const description = 'top of "the {big} pitch" (it\'s <wet>)';
const lead = { name: "QM2", survey: "pot.rift", grade: "B", description };
const old = { id: "0a1b2c", lead: { ...lead, name: "QM1", grade: "A" } };
const OLD = `QM1 of pot.rift ("${description}")`;

test.each([
  [
    mayBeOldLead(lead, old, true),
    `QM2 may be the lead that was ${OLD}, whose history is at /qm/0a1b2c. It is listed as a new lead; tick it or add a note to settle that`,
  ],
  [
    mayBeAnotherLead(lead, old),
    `QM2 keeps the tick of ${OLD}, but now reads quite differently. Reopen it if it is another lead, else add a note`,
  ],
  [
    mayBeAnotherLead({ ...lead, drawn: {} }, old),
    `QM2 keeps the tick of ${OLD}, but is now drawn elsewhere. Reopen it if it is another lead, else add a note`,
  ],
  [
    mayBeAddedTwice(lead, old),
    `QM2, of grade B, may be the same lead as ${OLD}, of grade A, at /qm/0a1b2c. It is not written until someone decides`,
  ],
])(
  "doubt %# keeps its English, and reads alike in German whichever way it was stored",
  ({ doubt }, sentence) => {
    expect(doubtText(doubt, english())).toBe(sentence);
    expect(doubtText(sentence, english())).toBe(sentence);
    const german = doubtText(doubt, wordsIn("de"));
    expect(german).toContain(`QM1 aus pot.rift („${description}“)`);
    expect(doubtText(sentence, wordsIn("de"))).toBe(german);
  },
);

test("a sentence that is not recognised stays as it is", () => {
  expect(doubtText("QM2 is a puzzle", wordsIn("de"))).toBe("QM2 is a puzzle");
});
