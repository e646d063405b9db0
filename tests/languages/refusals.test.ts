import { expect, test } from "vitest";
import { english, wordsIn } from "../../lib/base/languages/catalogues";
import { InputError, reasonOf } from "../../lib/base/problems/user-error";
import { parseFilter } from "../../lib/model/filters/filter";
import { parseEventRequest } from "../../lib/tracking/recording/event-request";
import { recordEvent } from "../../lib/tracking/recording/record";
import { parsePlanRequest } from "../../lib/tracking/trips/request";
import { expedition, survey } from "../support/expedition";

const german = wordsIn("de");

/** What a program is told, and what a German reader is. */
async function refusalOf(attempt) {
  const error = await Promise.resolve()
    .then(attempt)
    .then(
      () => null,
      (thrown) => thrown,
    );
  return [error.message, german.say(reasonOf(error))];
}

test("each fault of a form is named by its field's label, and by its name in the API", async () => {
  expect(await refusalOf(() => parseEventRequest({ type: "tick", by: " ", note: "x".repeat(5001) }))).toEqual(
    [
      "by is empty: say who you are; note is longer than 5000 characters",
      "das Feld „Dein Name“ ist leer: Sag, wer du bist; das Feld „Notiz“ hat mehr als 5000 Zeichen",
    ],
  );
  const leads = Array.from({ length: 500 }, (_, at) => `lead${at}`);
  expect(
    await refusalOf(() => parsePlanRequest({ by: "Wren", date: "2031-08-02", team: "Wren", leads })),
  ).toEqual([
    expect.stringMatching(/^leads has more than the \d+ that a sheet holds$/),
    expect.stringMatching(/hat mehr als die \d+,/),
  ]);
});

test("a mistake in an address is worded, and one that has no phrase is quoted", async () => {
  expect(await refusalOf(() => parseFilter({ year: "18" }))).toEqual([
    'year "18" is not four digits, such as 2018',
    "das Jahr „18“ ist nicht vierstellig wie 2018",
  ]);
  const reason = reasonOf(new InputError("the body is not JSON"));
  expect([english().say(reason), german.say(reason)]).toEqual([
    "the body is not JSON",
    "„the body is not JSON“ (auf Englisch)",
  ]);
});

test("advice and warnings about a station are in the reader's language", async () => {
  const camp = await expedition({ "rift.svx": survey("rift", [";QM1 A rift.3 - wide pitch"]) });
  const { id } = await camp.named("QM1");
  expect(await refusalOf(() => camp.post(id, { type: "edit", nearestStation: "rift.05" }))).toEqual([
    'nearestStation "rift.05" is not in the survey data: did you mean rift.5?',
    "der Messpunkt „rift.05“ ist nicht in den Vermessungsdaten: meinst du rift.5?",
  ]);
  const tick = parseEventRequest({ type: "tick", by: "Wren", resolutionStation: "far.1" });
  const { warning } = await recordEvent(camp.db, id, tick, undefined, german);
  expect(warning).toMatch(/^far\.1 ist noch nicht in den Vermessungsdaten/);
});
