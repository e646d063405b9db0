import { expect, test } from "vitest";
import { readRepository } from "../../../lib/analysis/repository/read";
import { english } from "../../../lib/base/languages/catalogues";
import { leadFacts } from "../../../lib/output/trip/lead-facts";
import { DEMO } from "../../support/repository";

test("nearby passage is worded without the cave or the station that is unknown", async () => {
  const [qm] = (await readRepository(DEMO)).qms;
  const worded = (station, cave) => {
    const nearby = { station, cave, gap: 90, bearing: 180, rise: 0, along: null };
    return JSON.stringify(
      leadFacts(qm, { position: null, depth: null, route: null, nearby }, false, english()),
    );
  };
  expect(worded("x.114", "")).toContain("Nearby: x.114, 90");
  expect(worded("x.114", "pot")).toContain("Nearby: x.114 in pot, 90");
  expect(worded("", "")).toContain("Nearby: 90");
});
