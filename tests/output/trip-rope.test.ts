import { expect, test } from "vitest";
import { english } from "../../lib/base/languages/catalogues";
import type { Qm } from "../../lib/model/qm/qm";
import { leadRope, tripRope } from "../../lib/output/trip/rope";

const lead = (description, status = "open") => ({ description, status }) as Qm;
const text = (markup) => (markup ? markup.source.replace(/<[^>]+>/g, "").replace(/\s/g, " ") : null);
const sumOf = (...qms) =>
  text(
    tripRope(
      qms.map((qm, index) => ({ number: index + 1, qm })),
      english(),
    ),
  );

test.each([
  ["p20 then p8", "Rope: pitches of 20 m + 8 m"],
  ["p20, needs 30m rope", "Rope: pitch of 20 m; asks for 30 m"],
  ["wet pitch", "Rope: no length given"],
  ["low crawl", null],
])("%s", (description, line) => {
  expect(text(leadRope(lead(description), english()))).toBe(line);
});

test("the sum is of open leads, counts a pitch and its rope once, and names those without a length", () => {
  const leads = [
    lead("p20, needs 30m rope"),
    lead("crawl"),
    lead("shaft"),
    lead("p15"),
    lead("p90", "completed"),
  ];
  expect(sumOf(...leads)).toMatch(
    /^Rope mentioned: 45 m for leads 1, 4; no length given for lead 3\. This is only/,
  );
  expect(sumOf(lead("crawl"))).toBeNull();
});
