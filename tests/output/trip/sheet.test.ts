import fc from "fast-check";
import { expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { MAX_TRIP_LEADS } from "../../../lib/model/trip/saved-trip";
import { placeLabels } from "../../../lib/output/drawing/labels";
import { distance } from "../../../lib/output/drawing/scale";
import { directionsTo } from "../../../lib/output/trip/directions";
import { tripSheet } from "../../../lib/output/trip/sheet";
import { planTrip } from "../../../lib/output/trip/trip";
import { lead } from "../exports/lead";

const OPTIONS = {
  date: "2025-08-02",
  without: () => "/trip",
  report: { origin: "http://192.168.1.4:3000", path: "/trip/report?saved=ab12" },
  saved: null,
};

test("labels cover neither each other nor a lead, however the leads crowd", () => {
  const within = { left: 0, top: 0, right: 1200, bottom: 650 };
  const spots = (most) =>
    fc.array(fc.record({ x: fc.nat(most), y: fc.nat(most) }), { maxLength: MAX_TRIP_LEADS, size: "max" });
  const property = fc.property(fc.constantFrom(0, 100, 650).chain(spots), (points) => {
    const labels = placeLabels(
      points.map((at) => ({ at })),
      { within, radius: 32, keepClear: points },
    ).map(({ label }) => label);
    return labels.every(
      (label, index) =>
        labels.slice(0, index).every((other) => distance(label, other) > 64) &&
        points.every((point) => distance(label, point) > 32),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test("a stretch that ways share is given once, by the lead that shares most of it", () => {
  const ways = [["a", "b"], ["a", "c", "d"], ["a", "c", "e"], ["a", "b"], ["z"]].map((names, index) => ({
    number: index + 1,
    way: { surveys: names.map((name) => ({ name, from: `${name}.1`, to: `${name}.2`, length: 9 })) },
  }));
  const told = directionsTo(ways).map(({ shared, steps }) => [
    shared?.number,
    shared?.last.to,
    steps.map(({ name }) => name).join(),
  ]);
  expect(told).toEqual([
    [undefined, undefined, "a,b"],
    [1, "a.2", "c,d"],
    [2, "c.2", "e"],
    [1, "b.2", ""],
    [undefined, undefined, "z"],
  ]);
});

test("without geometry the sheet has its leads and warnings, and says why it has no plan", () => {
  const suggestion = { resolutionStation: "4810.1.beyond.1", date: "2025" };
  const qms = [lead({ id: "a", suggestion }), lead({ id: "b", status: "removed" })];
  const sheet = tripSheet(planTrip(qms, [], null), OPTIONS, english());
  for (const text of [
    "no processed survey",
    "Pitch, 20 m",
    "Probably pushed: see beyond.1, 2025",
    "No longer in the survey files",
  ])
    expect(sheet).toContain(text);
  expect(sheet).not.toContain("trip-figures");
});

test("a sheet warns of other teams only, prints its address, and says that it is no call-out", () => {
  const own = { id: "ab12", day: "2025-08-03", team: "Wren <b>" };
  const qms = [lead({ id: "a", planned: [own, { id: "cd34", day: "2025-08-04", team: "Ash & Ida" }] })];
  const sheet = tripSheet(planTrip(qms, [], null), { ...OPTIONS, saved: own }, english());
  expect(sheet.match(/Also planned by [^<]*/g)).toEqual(["Also planned by Ash &#38; Ida on 2025-08-04."]);
  for (const text of [
    "Wren &#60;b&#62;",
    "http://192.168.1.4:3000/trip/report?saved=ab12",
    "no call-out system",
  ])
    expect(sheet).toContain(text);
});
