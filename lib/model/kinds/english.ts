import { anyOf } from "../../base/text/word-lists";
import { type KindWords, LENGTH } from "./words";

const ROOF = "(?:the )?(?:roof|ceiling)";
const HOLE = anyOf("holes? slots? openings? rifts? tubes? windows?");
const FILL = anyOf(
  "mud sand sediment silt clay gravel cobbles? boulders? rocks? rubble breakdown calcite stal snow ice",
);
const VISITED = anyOf(
  "pushed dropped descended surveyed explored climbed extended bottomed dug dived connected done",
);

export const english: KindWords = {
  kinds: {
    pitch: [
      anyOf("pitch(?:es)? pitch-?head pits? shafts? abseil rappel undescended undropped"),
      String.raw`p ?\d{1,3}m?`,
      `(?:${LENGTH}|\\d(?:\\.\\d)? ?(?:s|secs?|seconds?) (?:rock |stone )?|(?:a|big|large|deep|short|small|vertical) )(?:drop|rattle)`,
      "(?:to be|needs?(?: to be)?) (?:(?:bolt|rigg)(?:ed|ing) and )?(?:dropp(?:ed|ing)|descend(?:ed|ing))",
      String.raw`(?:[1-9]\d{1,2}|[6-9])\+? ?m\+? (?:deep|to (?:the )?(?:bottom|floor))`,
      `deep ${HOLE}`,
    ],
    climb: [
      anyOf(
        "climb(?:s|ing|able)? unclimbed free-?climb(?:s|ing|able)? upclimb downclimb avens? domes? chimneys? maypole scaling",
      ),
      String.raw`c ?\d{1,2}m?`,
      `(?:in|into) ${ROOF}`,
      `${LENGTH}up`,
      "high (?:up|in|on)",
    ],
    traverse: [
      anyOf("traverses? traversing pendulum pendule"),
      "swing (?:in|into|across|over|to)",
      "step (?:across|over)",
    ],
    horizontal: [
      anyOf(`
        hori[sz][oe]ntal walk(?:ing|able)? stoop(?:ing|y)? crawl(?:s|y|ing|way)? passages? tubes? tunnels? phreas
        meanders? meandering bedding canyons? galler(?:y|ies) borehole streamway
      `),
    ],
    tight: [
      anyOf(
        "tight(?:er|ish|ens)? narrow(?:s|er|ish|ing)? squeez(?:es?|y|ing) constrict(?:ed|ion) thrutch(?:y|ing)? tiny flat.out",
      ),
      "(?:thin|small|skinny) (?:person|people|caver)s?",
      "low (?:crawl|bedding|airspace)",
    ],
    dig: [
      anyOf(
        "digs? digg?(?:ing|able) dug excavat(?:e|ed|ing|ion) capping crowbar chisel(?:ling)? spade shovel hammer(?:s|ing)?",
      ),
      `(?:needs?|requires?|with) (?:a |some )?${anyOf("blasting enlarg(?:ing|ement) widening caps bang(?:ing)? clearing")}`,
      `${FILL} (?:needs? )?(?:to be |to )?(?:(?:re)?mov(?:e|ed|ing)|shift(?:ed|ing)?)`,
      `(?:(?:re)?mov(?:e|ing)|shift(?:ing)?) (?:a |the |some )?${FILL}`,
      // "Chokes" alone is the verb, and only says that the way ends.
      `(?:choke?|${FILL} chokes)`,
      `(?:fill(?:s|ed)|full|blocked|plugged|choke[sd]) (?:with|by|of|in) (?:a |some )?${FILL}`,
      `${FILL}[ -](?:fill(?:ed)?|choked|blockage|blocks the way)`,
    ],
    water: [
      anyOf(
        "wet(?:ter)? water(?:falls?|way)? stream(?:s|way)? river sumps? ducks? pools? lake canal drip(?:s|py|p?ing) cascades? active div(?:e|er|ing) swim(?:ming)?",
      ),
    ],
    draught: [
      "(?:up|down|in|out)?dra(?:ught|ft|ugth|ugt)[a-z]{0,4}",
      anyOf("breez[ey] wind windy gale blow(?:s|ing) sucks sucking air.?flow"),
      "(?:good|strong|moving|with|has|takes|taking) air",
    ],
  },
  lookalikes: [
    "passages? ends?",
    "(?:end|side|start) of (?:the )?passage",
    "main passage",
    "blind pits?",
    "wind(?:s|ing)? (?:round|around|down|up)",
  ],
  denials: [
    anyOf("no not non without never nor lacks? lacking zero (?:do|does|did|is|was|has|have|ca|could|wo)n'?t"),
  ],
  deniedAfter: ["(?:is |was )?not (?:felt|noticed|noted|needed|required|detected)", "absent", "none"],
  landmarks: [
    anyOf(
      "lhs rhs above below bellow beneath under underneath across over around round after before beyond past opposite near behind beside facing from at",
    ),
    `${anyOf("(?:hand.?)?side out bottom base foot right left north south east west end start level half.?way middle wall")} (?:of|on)`,
    `${anyOf("next close parallel")} to`,
    "(?:way|m) (?:down|up)",
    "(?:connect|link|join|rejoin)(?:s|ing)?(?: back| up)?(?: to| into| with)?",
  ],
  landmarksAfter: [anyOf("traverse rebelay bypass")],
  unpassed: [anyOf("undropped undescended unclimbed unexplored unpushed")],
  acrossFrom: [anyOf("side across over above around round past opposite beyond")],
  rope: [anyOf("ropes? roped roping hand.?lines?")],
  otherMeasures: [
    anyOf("wide long high tall diameter round across away from above below up further on along x"),
  ],
  done: [
    `${anyOf("now since later subsequently already eventually")} (?:been )?${VISITED}`,
    `(?:was|were|(?:has|have) been) (?:then |fully )?${VISITED}`,
    `(?:pushed|dropped|descended|climbed|surveyed|extended) (?:in [a-z0-9 ]{1,30} )?(?:by|on \\d|in (?:19|20)\\d\\d)`,
    "(?:confirmed|found|proved|known) not to (?:go|exist)",
    "(?:appears|seems) not to exist",
    "(?:does not|doesn'?t|did not|didn'?t) (?:go|exist)(?= ?(?:$|[.,;)\\]]))",
    "ticked off",
  ],
  notDone: [
    "to be (?:finished|completed|continued)",
    "(?:didn'?t|did not) (?:get|reach|finish)",
    "(?:until|unless|once)",
    "still (?:going|goes|open)",
    "(?:has|was) (?:this|it) (?:been )?[a-z]{4,10} ?(?=\\?)",
  ],
};
