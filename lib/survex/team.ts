const ROLE =
  /^(?:(?:back)?(?:tape|length|compass|bearing|clino|gradient)|inst(?:rument)?s?|note(?:s|book)?|book|pic(?:ture)?s?|sketch(?:es)?|drawing|assistant|dog|explorer|count(?:er)?|depth|stations?|position|dimensions|lruds?|left|right|up|down|height|altitude|disto(?:x2?)?|pda|gps|and|[&/+])?:?$/i;

/** The people in a `*team` line. The manual puts a quoted name first; many files put a role first and quote nothing. */
export function parseTeam(argument: string): string[] {
  const quoted = /"([^"]*)"/.exec(argument)?.[1];
  const words = (quoted ?? argument).split(/\s+/);
  const isName = (word: string): boolean => !word.split(/[/,]/).every((part) => ROLE.test(part));
  const names =
    quoted ?? words.slice(Math.max(0, words.findIndex(isName)), words.findLastIndex(isName) + 1).join(" ");
  return names
    .split(quoted === undefined ? /[,&+]| and / : "\n")
    .map((name) => name.trim())
    .filter((name) => /^\p{L}/u.test(name) && !/^(both|all|none|nobody|unknown|n\/a)$/i.test(name));
}
