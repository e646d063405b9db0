import { expect, test } from "vitest";
import { kindsOf } from "../../lib/model/kinds/kinds";
import { ropeOf } from "../../lib/model/kinds/rope";
import { saysItIsDone } from "../../lib/model/kinds/said-done";

const kinds = (description, more = {}) =>
  kindsOf({ description, attributes: {}, grade: "B", ...more }).join(" ");

test.each([
  ["p20 in the floor", "pitch"],
  ["C3 to a ledge", "climb"],
  ["black hole, 3s drop", "pitch"],
  ["Drafty squeeze", "tight draught"],
  ["wet crawl, draughts out", "horizontal water draught"],
  ["rift, no obvious draught", ""],
  ["rift that doesn't draught", ""],
  ["not pushed, draughts well", "draught"],
  ["not entered but drafting", "draught"],
  ["silent pitch", "pitch"],
  ["draught not felt", ""],
  ["slot on the far side of the big pitch", ""],
  ["slot across an undescended shaft, needs a traverse", "traverse"],
  ["hall below an undropped shaft", "pitch"],
  ["past the flake is a pitch", "pitch"],
  ["may connect to the pitch", ""],
  ["diggable sand choke", "dig"],
  ["rift chokes", ""],
  ["rift beside the dig", ""],
  ["same as upper.p20", ""],
  ["P15 arrosé à descendre", "pitch water"],
  ["Puits remontant, courant d’air", "climb draught"],
  ["Étroiture à désobstruer, pas de courant d'air", "tight dig"],
  ["Boyau en face du puits", "traverse horizontal"],
])("%s is: %s", (description, expected) => {
  expect(kinds(description)).toBe(expected);
});

test.each([
  [{ attributes: { "air-draught": "yes", dig: "yes" } }, "dig draught"],
  [{ attributes: { Airflow: "No", Draught: "none felt, not checked" } }, ""],
  [{ attributes: { ca: "Courant d'air soufflant" } }, "draught"],
  [{ attributes: { Type: "Pit", Series: "Wet Crawl" } }, "pitch"],
  [{ grade: "D" }, "dig"],
  [{ grade: "XB", mainGrade: "X" }, "climb"],
  [{ grade: "D", ownGrade: true }, ""],
])("with no description, %j is: %s", (more, expected) => {
  expect(kinds("", more)).toBe(expected);
});

test.each([
  ["low crawl, 20m", null],
  ["climb, no rope needed", null],
  ["window above the p30", null],
  ["big shaft", { pitches: [], ropes: [] }],
  ["p10-15", { pitches: [15], ropes: [] }],
  ["8m and 25m wet pitches", { pitches: [8, 25], ropes: [] }],
  ["12m crawl to a pitch, about 7.5m", { pitches: [8], ropes: [] }],
  ["pit 3m wide", { pitches: [], ropes: [] }],
  ["100 ft pit", { pitches: [31], ropes: [] }],
  ["ramp, take a 20m rope", { pitches: [], ropes: [20] }],
  ["puits de 18 m, corde de 30 m", { pitches: [18], ropes: [30] }],
])("the rope of: %s", (description, expected) => {
  expect(ropeOf({ description })).toEqual(expected);
});

test.each([
  ["pitch, dropped in Far Series by Wren", true],
  ["crawl (now pushed)", true],
  ["inlet, confirmed not to go", true],
  ["puits déjà descendu", true],
  ["pitch to be dropped", false],
  ["crawl, has not been pushed", false],
  ["shaft, never descended by anyone", false],
  ["aven was climbed by Wren, who didn't reach the top", false],
  ["no use until the pitch has been dropped", false],
])("%s says that it is done: %s", (description, expected) => {
  expect(saysItIsDone({ description })).toBe(expected);
});
