// The sentences that qmtrack itself puts into an event's note or a lead's completion. They are stored, sent and written
// into survey files in English, and the log is append-only, so they are recognised again when they are shown. Their
// English is therefore a format: to word one otherwise, change its message and leave this file alone.
import { type Code, type Phrase, phrase } from "../../base/words/phrase";
import type { Words } from "../../base/words/words";

export const OWN_NOTES = {
  stillGoes: "Still goes.",
  visited: "Visited: still open.",
  notVisited: "Not visited.",
  addedAgain: "Added this lead again, in the same words.",
  sameLead: "It is still the same lead.",
  anotherLead: "The tick was for another lead.",
  letGo: "It is let go.",
  keptApart: (lead: string): string => `It is not the same lead as ${lead}.`,
  moved: (lead: string): string => `Its history is moved to ${lead}.`,
  takenOver: (lead: string, description: string): string =>
    `It takes over the history of ${lead} ("${description}").`,
} as const;

/** A sentence's named groups are its values. One that does not end in `$` may have a person's note after it. */
const SENTENCES: [Code, RegExp][] = [
  ["history.own.stillGoes", /^Still goes\.$/],
  ["history.own.visited", /^Visited: still open\.(?= |$)/],
  ["history.own.notVisited", /^Not visited\.(?= )/],
  ["history.own.addedAgain", /^Added this lead again, in the same words\.$/],
  ["history.own.sameLead", /^It is still the same lead\.$/],
  ["history.own.anotherLead", /^The tick was for another lead\.$/],
  ["history.own.letGo", /^It is let go\.$/],
  ["history.own.keptApart", /^It is not the same lead as (?<lead>.+)\.$/],
  ["history.own.moved", /^Its history is moved to (?<lead>.+?)\.(?= |$)/],
  ["history.own.takenOver", /^It takes over the history of (?<lead>.+?) \("(?<description>.*)"\)\.$/s],
  // A tick as a completion. It comes back from a file as the note of that file's event.
  ["history.own.pushed", /^Pushed \((?<day>\d{4}-\d\d-\d\d), (?<by>.+?)\)(?=: |$)/],
  ["history.own.pushedTo", /^Pushed to (?<station>\S+) \((?<day>\d{4}-\d\d-\d\d), (?<by>.+?)\)(?=: |$)/],
  ["history.own.deadEnd", /^Dead end \((?<day>\d{4}-\d\d-\d\d), (?<by>.+?)\)(?=: |$)/],
];

/** What stands between such a sentence and the note after it. */
const JOINT = /^:? /;

function openingOf(stored: string, words: Words): { sentence: Phrase; length: number } | null {
  for (const [code, pattern] of SENTENCES) {
    const match = pattern.exec(stored);
    if (!match) continue;
    const values = { ...match.groups };
    if (values.day) values.day = words.date(values.day);
    return { sentence: phrase(code, values), length: match[0].length };
  }
  return null;
}

/** A note or a completion, with qmtrack's own sentences in the reader's language and the rest as it was typed. */
export function noteText(stored: string, words: Words): string {
  let [worded, rest] = ["", stored];
  for (let opening; (opening = openingOf(rest, words));) {
    const joint = JOINT.exec(rest.slice(opening.length))?.[0] ?? "";
    worded += words.say(opening.sentence) + joint;
    rest = rest.slice(opening.length + joint.length);
  }
  return worded + rest;
}
