import type { Form } from "./forms";

const REACH = 250;
const FULL_STOP = /(?<!\b(?:approx|ca?|e\.g|i\.e|stn|cf))[.!?]{1,9}[)"']?\s+(?=[^\p{Ll}\s])/gu;

/** The sentence of `text` that holds a form, cut at a word where it runs far on either side. */
export function sentenceAround(text: string, { start, end }: Pick<Form, "start" | "end">): string {
  const before = text.slice(Math.max(0, start - REACH), start + 1);
  const after = text.slice(end, end + REACH);
  // `A pitch drops. (QM A)` has its lead in the sentence before.
  const stops = [...before.matchAll(FULL_STOP)];
  const bare = /^[)\]]?\s*(?:\.|$)|^[)\]]\s+\p{Lu}/u.test(after);
  const opening = stops.findLast((stop) => !bare || stop.index + stop[0].length < before.length - 2);
  const [closing] = after.matchAll(FULL_STOP);

  let head = before.slice(opening ? opening.index + opening[0].length : 0, -1);
  if (!opening && start > REACH) head = `…${head.slice(head.indexOf(" ") + 1)}`;
  let tail = closing ? after.slice(0, closing.index + closing[0].length) : after;
  if (!closing && end + REACH < text.length) tail = `${tail.slice(0, Math.max(0, tail.lastIndexOf(" ")))}…`;
  return `${head}${text.slice(start, end)}${tail}`.replace(/\s+/g, " ").trim();
}

/** Where each sentence of a text lies. One that runs on and on is taken in pieces. */
export function sentencesOf(text: string): Pick<Form, "start" | "end">[] {
  const stops = Array.from(text.matchAll(FULL_STOP), (stop) => stop.index + stop[0].length);
  // `A pitch drops. (QM A)` is one sentence.
  const ends = [...stops.filter((end) => !/^[([]QM/i.test(text.slice(end, end + 3))), text.length];
  const sentences: Pick<Form, "start" | "end">[] = [];
  let start = 0;
  for (const stop of ends)
    while (start < stop) {
      const piece = text.slice(start, start + 2 * REACH);
      const end = stop - start <= piece.length ? stop : start + (piece.lastIndexOf(" ") + 1 || piece.length);
      sentences.push({ start, end });
      start = end;
    }
  return sentences;
}
