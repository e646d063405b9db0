import { anyOf } from "../../base/text/word-lists";
import type { KindWords } from "./words";

export const french: KindWords = {
  kinds: {
    pitch: [
      "puits(?! re.?m?ontant| a (?:escalader|grimper|remonter))",
      "a descendre",
      "non descendus?",
      "verticale",
    ],
    climb: [
      anyOf("escalad[a-z]{1,4} cheminees? grimper ressauts?"),
      "puits re.?m?ontants?",
      // `E8` is a climb of 8 m.
      String.raw`e\d{1,2}(?= a (?:faire|voir|finir|terminer))`,
      String.raw`(?:apres|par|une) e\d{1,2}`,
      "en (?:hauteur|plafond)",
      "au plafond",
    ],
    traverse: [
      anyOf("traversees? traverser vires?"),
      "main.courante",
      String.raw`mc(?= de \d| a )`,
      "en face du puits",
    ],
    horizontal: [
      anyOf("galeries? boyaux? meandres? laminoirs? conduits? horizontale?"),
      "conduites? forcees?",
    ],
    tight: [anyOf("etroite?s? etroitures? chatieres? impenetrables? pincements? laminoirs?")],
    dig: [
      anyOf("desob[a-z]{0,10} (?:d?e)largi[a-z]{1,7} dynamit[a-z]{1,4} explosifs? creuser miner degager"),
      "a casser",
    ],
    water: [
      anyOf(
        "eau actifs? rivieres? ruisseaux? siphons? lacs? affluents? plonge[er] mouill[a-z]{1,5} arros[a-z]{1,3} aquatique",
      ),
    ],
    draught: ["courants? d.? ?air", anyOf("zef souffl(?:e|ante?s?|eur) aspir(?:e|ante?s?) ventilee?s?")],
  },
  lookalikes: [],
  denials: [anyOf("pas sans aucune? ni")],
  deniedAfter: ["nul", "absent"],
  landmarks: [
    `${anyOf("face dessus dessous bas fond pied cote milieu")} (?:du|des|de(?: la| l')?)`,
    "(?:dans|sous|apres|avant) (?:le|la|l')",
  ],
  landmarksAfter: [],
  unpassed: [],
  acrossFrom: [],
  rope: ["cordes?", "main.courante", "a equiper"],
  otherMeasures: ["de (?:large|long|haut|hauteur|diametre)", "plus loin"],
  done: [
    "(?:deja|depuis) (?:ete )?(?:faite?|explore|descendu|topographie|escalade|plonge)e?s?",
    "a ete (?:faite?|explore|descendu|topographie|escalade|plonge)e?",
    String.raw`(?:faite?|explore|descendu|topographie|plonge)e? en (?:19|20)\d\d`,
  ],
  notDone: [
    "a (?:faire|terminer|finir|continuer|poursuivre|revoir|topographier|refaire|reprendre)",
    "arret sur",
  ],
};
