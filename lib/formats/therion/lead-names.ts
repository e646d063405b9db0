import type { Continuation } from "./continuations";
import { plainText } from "./text";

/** No vowels, so no words, and nothing that reads as another character. */
const LETTERS = "bcdfghjkmnpqrstvwxz";
const CHARACTERS = `${LETTERS}23456789`;

/** FNV-1a. It starts with a letter, so that it is never taken for a QM number. */
function shortName(key: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  let rest = hash >>> 0;
  let name = "QM-";
  for (const choices of [LETTERS, CHARACTERS, CHARACTERS, CHARACTERS]) {
    name += choices[rest % choices.length];
    rest = Math.floor(rest / choices.length);
  }
  return name;
}

function stationKey(station: string | undefined): string {
  return `station ${station}`;
}

/** The name of the lead that is written at a station. */
export function stationLeadName(station: string): string {
  return shortName(stationKey(station));
}

/** Names the leads of one survey, each from what it alone says: its station and text, or where it is drawn. */
export function nameLeads(leads: Continuation[]): string[] {
  const place = ({ drawn, comment }: Continuation): string =>
    drawn ? `${drawn.scrap.name} ${drawn.point.x} ${drawn.point.y}` : comment;
  const keyOf = (lead: Continuation): string => {
    const text = plainText(lead.comment);
    if (!lead.drawn) return stationKey(lead.station?.name);
    return text === "" ? place(lead) : `${lead.station?.name} ${text}`;
  };
  const first = leads.map((lead) => shortName(keyOf(lead)));
  const counts = new Map<string, number>();
  for (const name of first) counts.set(name, (counts.get(name) ?? 0) + 1);
  const used = new Map<string, number>();
  return leads.map((lead, at) => {
    let name = first[at] ?? "";
    if (counts.get(name) !== 1) name = shortName(`${name} ${place(lead)}`);
    const times = (used.get(name) ?? 0) + 1;
    used.set(name, times);
    return times === 1 ? name : `${name}-${times}`;
  });
}
