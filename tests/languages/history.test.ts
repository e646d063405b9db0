import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { offeredLanguages, wordsIn } from "../../lib/base/languages/catalogues";
import { noteText, OWN_NOTES } from "../../lib/model/history/own-notes";
import { sentenceOf } from "../../lib/model/history/sentence";

const [english, german] = [wordsIn("en"), wordsIn("de")];
const translated = offeredLanguages()
  .map(({ language }) => language)
  .filter((language) => language !== "en");

function eventsOf(fixture) {
  const { qms } = JSON.parse(readFileSync(`tests/fixtures/${fixture}/backup.json`, "utf8"));
  return qms.flatMap(({ events }) => events);
}

const oldEvents = ["format-1", "format-1-written-back"].flatMap(eventsOf);
const oldNotes = (source) =>
  oldEvents.filter((event) => event.source === source && event.note).map(({ note }) => note);
const oldCompletions = oldNotes("file").filter((note) => note.includes("Wren"));
const ownNotes = Object.values(OWN_NOTES).map((note) => {
  if (note === OWN_NOTES.notVisited) return `${note} xyz`;
  return typeof note === "string" ? note : note("rift QM2", 'a "slot".\n{wet} <b>');
});

function sentence(event, effect, words) {
  const { code, values } = sentenceOf(event, effect, words);
  const tags = {
    by: () => event.by,
    file: () => event.by,
    to: () => event.resolutionStation,
    at: () => "a.1",
  };
  return words.parts(code, { ...values, ...tags }).join("");
}

describe("a sentence that qmtrack stored", () => {
  test("reads in English as it is stored", () => {
    expect(oldCompletions).toContain("Pushed to pot.1 (2026-12-20, Wren)");
    for (const note of [...ownNotes, ...oldCompletions]) expect(noteText(note, english)).toBe(note);
  });

  test.each(translated)("is worded in %s, also from a backup of format 1", (language) => {
    for (const note of [...ownNotes, ...oldCompletions])
      expect(noteText(note, wordsIn(language)).slice(0, 6)).not.toBe(note.slice(0, 6));
  });

  test("keeps its values, and what a person typed after it", () => {
    expect(noteText(`${OWN_NOTES.moved("rift QM2")} Same slot. Surely.`, german)).toBe(
      "Ihr Verlauf geht an rift QM2 über. Same slot. Surely.",
    );
    expect(noteText("Pushed to pot.1 (2026-12-20, Wren (Jr)): goes (a bit): on", german)).toBe(
      `Erforscht bis pot.1 (${german.date("2026-12-20")}, Wren (Jr)): goes (a bit): on`,
    );
    expect(noteText("Dead end (2026-12-20, Ash): Visited: still open. wet", german)).toBe(
      `Endet blind (${german.date("2026-12-20")}, Ash): Besucht: noch offen. wet`,
    );
  });
});

test("what a person typed stays as it is", () => {
  const alike = ["Still goes. Bring rope", "Pushed (by Ann, 2019)", "Dead end", "Wet. It is let go.", ""];
  for (const note of [...oldNotes("app"), ...alike]) expect(noteText(note, german)).toBe(note);
});

describe("the sentence of an event", () => {
  const tick = { type: "tick", source: "app", by: "Ash", outcome: "pushed", resolutionStation: "pot.1" };
  const inFile = { ...tick, source: "file", by: "a.svx" };

  test.each([
    [{ ...tick, date: "2026-08-01" }, "decides", "Ash ticked it off as pushed to pot.1 on 2026-08-01"],
    [{ ...tick, outcome: "dead-end" }, "decides", "Ash ticked it off as a dead end"],
    [{ ...tick, type: "add", outcome: null, grade: "B" }, "decides", "Ash added this lead as grade B at a.1"],
    [{ ...inFile, type: "reopen", outcome: null }, "confirms", "Now in the survey file a.svx as open"],
    [{ ...inFile, outcome: null }, "none", "a.svx now shows it as completed. That is no new decision."],
  ])("gives its particulars: %#", (event, effect, expected) => {
    expect(sentence(event, effect, english)).toBe(expected);
  });

  test.each(translated)("is whole in %s for each event of format 1", (language) => {
    for (const event of oldEvents) {
      for (const effect of ["decides", "confirms", "disputes", "none"]) {
        const text = sentence(event, effect, wordsIn(language));
        expect(text).toContain(event.by);
        expect(text).not.toMatch(/undefined|\bnull\b|history\./);
        expect(text).not.toBe(sentence(event, effect, english));
      }
    }
  });
});
