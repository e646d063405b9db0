import type { Phrase } from "./phrase";
import type { Words } from "./words";

/** What both programs and people are told: the first get the English `message`, and the others the `phrase`. */
export interface Said {
  message: string;
  phrase: Phrase;
}

/** With no `words`, it is a program that asks. */
export function told({ message, phrase }: Said, words?: Words): string {
  return words ? words.say(phrase) : message;
}

/** qmtrack's own pages send this header, to get `error` and `warning` in their reader's language. */
export const FOR_READER = { "Qmtrack-Wording": "reader" } as const;
