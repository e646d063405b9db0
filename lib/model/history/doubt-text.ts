import type { Code, Phrase } from "../../base/words/phrase";
import type { Words } from "../../base/words/words";

const OTHER_LEAD = String.raw`(?<other>.+?) of (?<survey>\S*) \("(?<description>.*)"\)`;
const PAGE = String.raw`/qm/(?<id>\w+)\.`;

function sentence(afterName: string): RegExp {
  return new RegExp(`^(?<name>.+?)${afterName}`, "s");
}

/** How doubts read in English. The released version stored them so, and a problem's message still holds one. */
const PATTERNS: [Code, RegExp][] = [
  ["doubt.oldLead", sentence(` may be the lead that was ${OTHER_LEAD}, whose history is at ${PAGE}`)],
  ["doubt.redrawn", sentence(` keeps the tick of ${OTHER_LEAD}, but is now drawn elsewhere`)],
  ["doubt.reworded", sentence(` keeps the tick of ${OTHER_LEAD}, but now reads quite differently`)],
  [
    "doubt.addedTwice",
    sentence(
      `, of grade (?<grade>.*?), may be the same lead as ${OTHER_LEAD}, of grade (?<otherGrade>.*?), at ${PAGE}`,
    ),
  ],
];

export function storedDoubt({ code, values }: Phrase): string {
  return JSON.stringify({ code, values });
}

function phraseOf(doubt: string): Phrase | undefined {
  if (doubt.startsWith('{"code":"doubt.') && doubt.endsWith("}")) return JSON.parse(doubt) as Phrase;
  for (const [code, pattern] of PATTERNS) {
    const values = pattern.exec(doubt)?.groups;
    if (values) return { code, values };
  }
  return undefined;
}

/** Words a stored doubt, or its English sentence. A sentence that is not recognised stays as it is. */
export function doubtText(doubt: string, words: Words): string {
  const known = phraseOf(doubt);
  return known ? words.say(known) : doubt;
}
