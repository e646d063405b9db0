import { anyOf } from "../../../base/text/word-lists";
import { CLAUSE_END, type Language, someWords } from "../language";

const WAY = `${anyOf(`
  galerie puits meandre boyau laminoir etroiture chatiere cheminee escalade lucarne faille fissure diaclase tremie
  siphon conduite? affluent amont aval depart ressaut passage trou riviere actif branche reseau salle [pre]\\d{1,3}
`)}s?`;
const PUSHED = `${anyOf("explore descendu plonge remonte escalade franchi fouille pousse desobstrue visite")}e?s?`;
const PUSH = anyOf(`
  explorer descendre plonger remonter escalader grimper franchir fouiller pousser desobstruer desober elargir agrandir
  creuser topographier equiper dynamiter ouvrir poursuivre continuer
`);
const LOOK = anyOf("voir revoir faire finir terminer suivre tenter");
const PERHAPS = `${anyOf("possible probable eventuel(?:le)? envisageable prometteu(?:r|se) evidente? visible facile")}s?`;
const PROSPECT = `${anyOf("suite continuation desob(?:struction)? escalade plongee depart")}s?`;
const DRAUGHT = "(?:courants? d'air|c\\.a|souffl(?:e|ante?|eur)|aspir(?:e|ante?)|ventilee?|zef)";

export const french: Language = {
  left: [
    `(?:non|pas|jamais)[ -](?:(?:encore|ete) ){0,2}${PUSHED}`,
    "inexploree?s?|vierges?",
    `${WAY}.{1,40}a ${LOOK}`,
    "arret sur (?:rien|manque|autonomie|fin de corde)",
    "(?:manque|faute|plus) de (?:corde|materiel|matos|amarrages?)",
  ],
  work: [
    `a ${PUSH}`,
    `(?:necessite|faudrait|prevoir) ${someWords(2)}(?:${PUSH}|desob(?:struction)?|corde|escalade)`,
  ],
  called: [
    `${PROSPECT} ${someWords(2)}${PERHAPS}`,
    `${PERHAPS} ${PROSPECT}`,
    `arret (?:sur|devant|en haut d[eu']|au sommet d[eu']|au pied d[eu']) ?(?:une? )?${WAY}`,
    "points? d'interrogation",
  ],
  unsurveyed: [`${WAY}.{1,40}(?:non|pas)[ -](?:topo|(?:topographie|vu|fait|equipe)e?s?)`],
  goesOn: [
    "(?:ca|cela) (?:continue|file|barre|part)",
    `(?:semble|parait|pourrait|doit|a l'air de) (?:continuer|se poursuivre|passer|s'elargir)`,
  ],
  goesOnInNote: [
    `(?<=${WAY} (?:qui )?)(?:continue|se poursuit)(?! (?:jusqu|vers|dans|par|to|from|into))(?=${CLAUSE_END}| sur| mais| etroit| bas)`,
    `(?:${PROSPECT}|cheminee|lucarne) ?(?=\\?)`,
    `(?<=^|[.,;:(] ?)a voir${CLAUSE_END}`,
    `non topo(?:graphiee?s?)?${CLAUSE_END}`,
  ],
  hints: [
    `${WAY}.{1,50}${DRAUGHT}`,
    `${DRAUGHT} ${someWords(3)}${WAY}`,
    `(?:fort|gros|bon|violent|net) ${DRAUGHT}`,
  ],
  lookalikes: ["suite (?:de|du|des|a|au)", "a (?:re)?faire (?:la )?topo"],
  offTopic: ["declinaison|etalonnage|coordonnees|boussole|donnees|bouclage|dessin|calque|raccord|altitude"],
  denials: ["pas", "sans", "aucune?", "ni", "jamais"],
  endings: [
    "trop (?:etroite?|bas(?:se)?|petite?)|impenetrables?|infranchissables?",
    "(?:colmate|bouche|obstrue|comble)e?s?|queute|cul.de.sac|borgne|se (?:pince|termine|referme)",
    "(?:sans|pas de|aucune) (?:suite|interet|espoir)",
  ],
  hopes: [PERHAPS, "mais", "peut.etre", `a ${PUSH}`, DRAUGHT],
  done: [`(?:deja|depuis) ${PUSHED}`, `${PUSHED} depuis`],
  stationWords: ["station", "point topo", "point", "pt"],
  placeWords: ["au", "en", "vers", "apres", "sous"],
  units: [anyOf("m cm metres? degres? departs galeries puits")],
  linkingWords: [anyOf("le la les un une de du des et ou mais qui que dans sur par avec vers au")],
  headings: [anyOf("cavite zone titre nom date equipe topographes? auteurs? commune materiel")],
};
