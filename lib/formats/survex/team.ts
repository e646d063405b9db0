import { detach } from "../../base/text/lines";

const ROLE =
  /^(?:(?:back)?(?:tape|length|compass|bearing|clino|gradient)|inst(?:rument)?s?|note(?:s|book)?|book|pic(?:ture)?s?|sketch(?:es)?|drawing|assistant|dog|explorer|count(?:er)?|depth|stations?|position|dimensions|lruds?|left|right|up|down|height|altitude|disto(?:x2?)?|pda|gps|and|[&/+])?:?$/i;

const NOBODY = /^(?:[\d[(?-]|(?:both|all|none|nobody|unknown|n\/a|)$)/i;

function isRole(word = ""): boolean {
  return ROLE.test(word) || (/[/,]/.test(word) && word.split(/[/,]/).every((each) => ROLE.test(each)));
}

/** The people in a `*team` line. The manual puts a quoted name first; many files put a role first and quote nothing. */
export function parseTeam(argument: string): string[] {
  const quoted = /"([^"]*)"/.exec(argument)?.[1];
  const words = argument.split(/\s+/);
  let [first, end] = [0, words.length];
  while (first < end && isRole(words[first])) first++;
  while (first < end && isRole(words[end - 1])) end--;
  const names =
    quoted === undefined
      ? words
          .slice(first, end)
          .join(" ")
          .split(/[,&+]| and /)
      : [quoted];
  return names.map((name) => detach(name.trim())).filter((name) => !NOBODY.test(name));
}
