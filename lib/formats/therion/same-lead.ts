import { appendTo } from "../../base/append-to";
import { fold } from "../../base/text/fold";
import type { Continuation } from "./continuations";
import { plainText } from "./text";
import { byRecord } from "./ticked";

/** One lead: its main place first. */
export type Views = [Continuation, ...Continuation[]];

function viewOf({ drawn }: Continuation): string {
  return drawn?.scrap.projection ?? "";
}

function codeOf({ attributes }: Continuation): string {
  return attributes.findLast(([key]) => key.toLowerCase() === "code")?.[1].toUpperCase() ?? "";
}

/** The centreline first, then the plan, whatever the order of the lines. */
function byView(a: Continuation, b: Continuation): number {
  const rank = (view: string): string => (view === "" ? "0" : view === "plan" ? "1" : `2${view}`);
  return rank(viewOf(a)) < rank(viewOf(b)) ? -1 : 1;
}

/** A translated copy of a drawing has its points where the original has them, with other words. */
function joinTranslations(continuations: Continuation[]): Continuation[] {
  const first = new Map<string, Continuation>();
  return continuations.flatMap((each) => {
    const {
      drawn,
      station,
      known,
      notes: [{ file, completed }],
    } = each;
    if (!drawn || !known) return each;
    const key = JSON.stringify([station?.full, viewOf(each), drawn.point.x, drawn.point.y, completed]);
    const original = first.get(key);
    if (original && original.notes.every((note) => note.file !== file)) {
      original.notes.push(...each.notes);
      return [];
    }
    const own: Continuation = { ...each, notes: [...each.notes] };
    if (!original) first.set(key, own);
    return own;
  });
}

/**
 * Joins continuations of one station and text that are in different views: centreline, plan, elevation.
 * Where a view has two of them, or their codes differ, it is not clear which is which, and each stays a lead.
 */
export function joinViews(continuations: Continuation[]): Views[] {
  const groups = new Map<unknown, Views>();
  for (const each of joinTranslations(continuations)) {
    const key = each.station ? `${each.station.full} ${fold(plainText(each.comment))}` : each;
    appendTo(groups, key, each);
  }
  return [...groups.values()].flatMap((group): Views[] => {
    const oneToEachView = new Set(group.map(viewOf)).size === group.length;
    const codesAgree = new Set(group.map(codeOf).filter(Boolean)).size <= 1;
    const clear = oneToEachView && codesAgree;
    return clear ? byRecord(group.sort(byView), ({ notes }) => notes[0]) : group.map((each) => [each]);
  });
}
