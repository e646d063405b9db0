import { fold } from "../../../base/text/fold";
import type { Language } from "./headings";

/** A word for done, with the word for open that goes with it. */
export interface WordPair {
  done: string;
  open: string;
  /** Undefined for marks. */
  language?: Language;
  /** Yes and no answer the heading, so they change places under one such as `Open`. Other words stand alone. */
  isAnswer: boolean;
}

/** As `done/open`, the most usual first. */
const ANSWERS: Record<Language, string> = {
  en: "yes/no, y/n, true/false, t/f",
  fr: "oui/non, o/n, vrai/faux",
  de: "ja/nein, j/n, wahr/falsch",
  es: "sí/no, s/n, verdadero/falso",
  it: "sì/no, s/n, vero/falso",
  sl: "da/ne, d/n, resnično/neresnično",
};
const MARKS = "1/0, x/, ✓/, ✔/, √/, ✅/❌, ☑/☐, ☒/☐, [x]/[ ], ok/";

const STATES: Record<Language, string> = {
  en: "done/open, done/todo, done/to do, done/not done, closed/open, completed/open, complete/incomplete, finished/unfinished, resolved/unresolved, ticked/open, done/going, done/pending, done/new, done/active, done/in progress, done/not yet, done/ongoing, done/continues, done/goes, done/unpushed, done/not pushed, done/unexplored, done/unsurveyed",
  fr: "fait/à faire, fait/pas fait, faite/à faire, terminé/en cours, terminée/en cours, fermé/ouvert, fermée/ouverte, fini/à voir, réalisé/à revoir, fait/à explorer",
  de: "erledigt/offen, erledigt/unerledigt, erledigt/nicht erledigt, abgeschlossen/in Arbeit, fertig/offen, geschlossen/offen",
  es: "hecho/pendiente, hecha/pendiente, hecho/por hacer, cerrado/abierto, cerrada/abierta, terminado/en curso, terminada/en curso, completado/pendiente, completada/pendiente, finalizado/pendiente, resuelta/pendiente",
  it: "fatto/da fare, fatta/da fare, chiuso/aperto, chiusa/aperta, completato/in corso, completata/in corso, finito/da vedere, concluso/da esplorare",
  sl: "opravljeno/odprto, končano/odprto, zaključeno/v teku, narejeno/za narediti, zaprto/odprto, zaprt/odprt, rešeno/nerešeno, opravljeno/neraziskano",
};

/** These mean done and say how, so they are kept as the lead's completion, and are not written for a tick. */
const OUTCOMES =
  "pushed, dead end, dead, killed, choked, blind, surveyed, explored, connected, exploré, explorée, topographié, cul-de-sac, queute, erforscht, vermessen, Sackgasse, explorado, explorada, topografiado, esplorato, esplorata, rilevato, chiude, raziskano, izmerjeno";

/** A question mark stays, since `done?` is not done. */
export function wordKey(cell: string): string {
  return fold(cell).replace(/[\s.!_\-‐-―]/g, "");
}

function pairsIn(list: string, isAnswer: boolean, language?: Language): WordPair[] {
  return list.split(", ").map((pair) => {
    const [done = "", open = ""] = pair.split("/");
    return { done, open, language, isAnswer };
  });
}

function pairsByLanguage(lists: Record<Language, string>, isAnswer: boolean): WordPair[] {
  return Object.entries(lists).flatMap(([language, list]) => pairsIn(list, isAnswer, language as Language));
}

export const WORD_PAIRS: readonly WordPair[] = [
  ...pairsByLanguage(ANSWERS, true),
  ...pairsIn(MARKS, true),
  ...pairsByLanguage(STATES, false),
];

export const OUTCOME_KEYS: ReadonlySet<string> = new Set(OUTCOMES.split(", ").map(wordKey));
