import { anyOf } from "../../../base/text/word-lists";
import { CLAUSE_END, type Language, someWords } from "../language";

const WAY = `${anyOf(`
  passage(?:way)? rift crawl(?:way)? pitch(?:es)? aven shaft pit dome hole tube slot squeeze climb inlet outlet window
  bedding canyon meander choke chimney fissure crack streamway stream sump duck ramp tunnel drop pot gallery branch
  opening phreas borehole way route cave chamber level alcove ruckle breakdown continuation extension p\\d{1,3}
`)}s?`;
const PUSHED = anyOf(`
  pushed descended dropped explored entered climbed dived bottomed investigated dug scaled forced penetrated plumbed
  pursued
`);
/** These are said of data and of surveys too, so they need a way beside them. */
const LOOKED_AT = `(?:${anyOf("checked followed examined visited inspected tried attempted reached crossed")}|looked (?:at|into|down|up))`;
const SURVEYED = anyOf("surveyed mapped");
const PUSH = anyOf("push descend drop explore enter climb dive bottom dig investigate");
const NOT_YET = `(?:not|never|(?:is|was|were|has|have|had|did)n'?t)[ -](?:${anyOf("yet been fully properly really completely thoroughly ever get")} ){0,3}`;
const STILL_TO =
  "(?:(?:yet|still|remains?|needs?|waiting|left|has|ought) to be|should be|could be|can be easily)";
const WORK = anyOf(`
  pushing digging bolting capping hammering enlarging enlargement widening blasting banging diving descending dropping
  climbing exploring exploration bailing draining chiselling microshaving persuasion snappers? caps
`);
/** Not rope or ladders, which known pitches need too. */
const TOOL = anyOf("hammer chisel crowbar maypole diver spade");
const PERHAPS = anyOf(
  "possibl[ey] poss potential(?:ly)? probabl[ey] promising likely maybe perhaps apparent",
);
const MIGHT = `(?:${anyOf("may might could should would")}(?: ${anyOf("well possibly probably easily still")})?|(?:seems?|appears?|looks?|seen|likely) to|looks like it)`;
const GOES = anyOf("continues contiues goes carries.on keeps.going heads.on");
const MANNER = anyOf(`
  low tight small narrow wet flat.out big large wide high beyond onwards? further unseen ahead upstream downstream
  round.(?:the.)?corner out.of.sight into.(?:the.)?(?:distance|darkness|blackness)
`);
const BEFORE_LEAD = `(?:${PERHAPS}|${anyOf(`
  a an [bcdx] good great best fine nice strong big small tight low high wet dry poor crap(?:py)? unpromising obvious
  open going walking crawling stooping remaining side horizontal vertical digging climbing dig two three four several multiple many more some
  another with
`)})`;
const AFTER_VERB = anyOf(`
  to into onto in on off up down back out through thru round around past over under across along away from via you us
  only straight directly immediately eventually nowhere anywhere north south east west left right upwards downwards
  steeply quickly soon after
`);
const DRAUGHT =
  "(?:dra(?:ugh|f)t(?:s|y|i{1,2}ng|ed)?|blowing|blows|sucking|breez[ey]|windy|air ?flow|(?:good|strong|moving) (?:air|wind))";
const STATION = anyOf("stations? stns? sta st pss ss pt point");

export const english: Language = {
  left: [
    `un-?${PUSHED}`,
    `${NOT_YET}${PUSHED}`,
    `(?:did ?n[o']?t|could ?n[o']?t|no time to|nobody has) ${PUSH}(?:ed)?`,
    `${STILL_TO} ${PUSHED}`,
    `to be ${anyOf("pushed explored descended dropped dug dived")}`,
    `(?:still|yet|left|remains?) to ${PUSH}`,
    `(?:ran|run|running) out of (?:rope|bolts|hangers|tackle|ladders?|line)`,
    "left (?:going|open|wide open|for (?:next|another|later|the future))",
    "(?:pushing|exploration) front",
    `virgin ${WAY}`,
    `(?:stopped|turned (?:round|around|back)) at ${someWords(4)}(?:pitch|pit|drop|shaft|climb|p\\d{1,3})`,
    "limit of exploration|dig in progress",
    `unfinished ${someWords(1)}(?:climb|dig|traverse)`,
    "no (?:more )?(?:rope|tackle|ladders?|gear) (?:left|for|to)",
  ],
  work: [
    `(?:${PERHAPS}|${anyOf("good easy short long.term future")}) ${someWords(1)}(?:dig|digs|dive|bolt climb|aid climb)`,
    `possible to ${PUSH}`,
    "(?:dig|digging|diving) (?:potential|prospects?|possible)",
    "dig(?:g)?able|pushable|hammerable|cappable|promising|dig ?(?=\\?)",
    `(?:needs?|needing|requires?|requiring|wants?|awaits?|awaiting) ${someWords(2)}(?:${WORK}|a (?:dig|push|look|dive))`,
    `(?:${WORK}) (?:is )?(?:needed|required)`,
    `(?:needs?|requires?) (?:a )?(?:thin|small|skinny)(?:ner|er)? (?:person|caver)`,
    `worth (?:a|an|another) ${someWords(1)}(?:look|dig|push|return|visit|try|go|poke|dive)`,
    `worth (?:${WORK}|returning|revisiting|a second look)`,
    `${MIGHT} be (?:${PUSHED}|enlarged|capped|hammered|widened|passable)`,
    `${MIGHT} go with`,
    "by (?:someone|somebody|a) (?:small|thin|skinny)(?:ner|er)?",
  ],
  called: [
    `(?<=${BEFORE_LEAD} )leads?(?! (?:to|into) (?:a|an|the)\\b(?! left| right))`,
    `(?<!${WAY} |which |that |this |it |and |may |might |could |to |all |both )leads?(?! ${AFTER_VERB}\\b)(?=[ ]?(?:$|[.,;:!?()\\]-]|at |here|by |above|below|near|is |in (?:the )?(?:roof|floor|ceiling)))`,
    `(?<=^|[.,;:(-] ?)lead (?:off )?(?:on|to|through|up|down|in|under|behind)`,
    `(?<=${anyOf("two three four several multiple many more good")} )qms`,
    `${PERHAPS} ${someWords(1)}(?:ways? on|continuations?|extensions?)(?! of\\b)`,
    `(?:possible|potential|promising) ${someWords(1)}${WAY}`,
    "(?:good|some|has) (?:potential|prospects?)",
    `ways? on .{0,25}but (?:${PERHAPS}|passable)`,
  ],
  unsurveyed: [
    `${WAY} ${someWords(4)}(?:needs?|wants?|requires?) (?:surveying|mapping|checking)`,
    `(?:did ?n[o']?t|no time to|still to|yet to) (?:survey|map|check|follow) ${someWords(3)}${WAY}`,
    `un-?(?:${LOOKED_AT}|${SURVEYED}) ${someWords(3)}${WAY}`,
    `${WAY}.{1,60}(?:un-?|${NOT_YET})(?:${LOOKED_AT}|${SURVEYED})`,
    `${WAY} ${someWords(4)}${STILL_TO} (?:${LOOKED_AT}|${SURVEYED})`,
    `${WAY} ${someWords(2)}to (?:check|survey|do)${CLAUSE_END}`,
    `still to do.{1,30}${WAY}`,
    `more (?:${WAY} )?to (?:survey|map|explore)`,
    `to do:? ${someWords(3)}${WAY}`,
  ],
  goesOn: [
    `still (?:going|goes|continues|continuing|open)`,
    `on-?going(?: ${WAY}|${CLAUSE_END})`,
    `(?<=(?:^|[.,;:(]|\\b(?:a|to|of|the|by|at|is)) ?)going ${WAY}`,
    `${MIGHT} (?:continue|carry on|go on|open (?:up|out)|go${CLAUSE_END})`,
    `${PERHAPS} ${GOES}(?! (?:to|back|into|from)\\b)`,
    `${GOES} ${MANNER}${CLAUSE_END}`,
    `${GOES},? but`,
    `(?:ways? on|continuations?|${WAY}) ${someWords(2)}(?:can be seen|visible|seen) (?:beyond|ahead|above|below|across|through)`,
    `(?:ways? on|continuations?) (?:is |are )?(?:can be seen|visible|seen)`,
    `(?:can|could) (?:see|hear) ${someWords(3)}(?:beyond|ahead|through|further)`,
    `(?:${TOOL}|rope|ladder|bolts?) (?:is |are )?(?:needed|required) to (?:continue|go on|progress)`,
    `(?:more|bigger|larger|open|black) (?:cave|passage|space) beyond`,
    `(?:goes|continues) (?:further|beyond) (?:than )?(?:this|the) survey`,
    `(?:further|open) (?:cave|passage) (?:beyond|ahead)`,
  ],
  goesOnInNote: [
    `(?:continues|contiues|carries on|keeps going|goes on)(?! ${someWords(4)}(?:to|into|until|till|from|via) (?!\\d{1,3} ?deg|(?:the )?(?:left|right|north|south|east|west)\\b))`,
    `(?<=${WAY} )(?:cont|conts|contd|continuing)${CLAUSE_END}`,
    `(?<=${WAY} )continuing(?! (?:to|from|into|on from)\\b)`,
    `(?<=(?:${WAY}|it|this) |^)goes${CLAUSE_END}`,
    `^(?:going (?:big|well|strong)|continuing|to be surveyed|needs surveying|ran out of time)${CLAUSE_END}`,
    `${WAY} (?:going|goes|heads|heading|leads|leading) off(?! ${someWords(3)}(?:to|into|from) (?!(?:the )?(?:left|right|side)\\b))`,
    `(?<=(?:of|down|up|to|at) )continuing ${WAY}`,
    `(?<=(?:low|tight|small|narrow|wet|choked|high level) )continuation(?! (?:of|from|to)\\b)`,
    "(?:ways? on|continuation|goes|(?<=^|[.,;:(-] ?)(?:aven|inlet|passage|side passage)) ?(?=\\?)",
    `(?:needs?|requires?|awaits?) (?:a |more )?${TOOL}`,
    `${TOOL} (?:needed|required)`,
    `(?:un-?|${NOT_YET})${SURVEYED}(?:${CLAUSE_END}| beyond| further| past)`,
    "qms?|qmr ?\\d{1,2}|question mark",
    `cont(?:s|inues)?\\.? ${MANNER}`,
    `(?:aven|pitch|shaft|pit) to ${PUSH}${CLAUSE_END}`,
    `wide open${CLAUSE_END}`,
  ],
  hints: [
    `${DRAUGHT},? ${someWords(2)}(?:${WAY}|dig|boulders)`,
    `(?:${WAY}|dig|blockage|too tight|too low).{1,50}${DRAUGHT}`,
    `(?:strong|good|big|huge|howling|very|v\\.?) ${DRAUGHT}`,
    `${DRAUGHT} (?:strongly|well|hard)`,
    "(?:good|big|large|huge) echo|echo(?:es)? beyond|howling gale",
    `(?<=(?:sandy?|mud|muddy|gravel|boulder|choke) )dig${CLAUSE_END}`,
  ],
  lookalikes: [
    `(?:survey|surveying|data|notes?|numbering|traverse|book|sketch|drawing|trip|path|track|file|description|loop|line|day \\d{1,2})s? (?:then |now )?(?:continues|carries on|goes on)`,
    `continues (?:from|on (?:page|sheet|next|the next|back)|overleaf|in (?:file|survey|another|the next)|as (?:survey|[a-z0-9]{1,20}[._][a-z0-9]))`,
    `continues ${someWords(4)}[a-z0-9_-]{1,30}\\.(?:svx|th)`,
    "lead (?:mines?|miners?|mining|veins?|ore|shot|weights?|pipes?|rakes?|climb(?:ing|er)?|surveyor|line|tape)",
    "(?:[a-z]{2,20}'s|aka|was|old|former|dead|crapped out) (?:[a-z]{1,12} )?(?:leads?|qms?)",
    "(?:from|continuing|pushing|pushed|surveying|following) (?:the |a |an |[bc] )?(?:leads?|qms?)",
    "qms? ?[(#]?\\d{2,4}[-_/ ]?[0-9a-z]{1,4}|qms? (?:[a-z]{1,6} )?(?:lists?|listed|surveys?|lines?|numbers?|data)|question mark lists?",
    `(?:rough|first|second|final|\\d(?:st|nd|rd|th)) draft|draft (?:survey|version|copy|data|drawing)`,
    `(?:previously|formerly|originally|hitherto) (?:un-?|not )(?:${PUSHED}|${SURVEYED})`,
    `not ${SURVEYED} (?:properly|accurately|by|to grade|with|in \\d{4})`,
    `not (?:yet )?(?:been )?entered (?:till|until|in(?:to)? (?:the )?(?:computer|survex|data))`,
    `(?:data|legs?|lruds?|notes|readings|splays|dimensions|widths|heights)\\b.{0,30}(?:un-?|${NOT_YET})(?:entered|checked|${SURVEYED})`,
    `${DRAUGHT} ${someWords(3)}entrances?`,
    "not (?:[a-z]{1,10} )?worth(?: [a-z]{1,15}){1,3}",
  ],
  offTopic: [
    // The template that many surveys are copied from explains QM lines.
    "(?:nearest|resolution)-station|surveyname|description of qm",
    "compass|clino|calibrat[a-z]{1,4}|declination|backsights?|misclosure|blunders?|typos?|co-?ordinates|gps|duplicate|data",
  ],
  denials: ["no", "not", "nor", "never", "without", "nothing", "none", "little", "hardly", "[a-z]{2,5}n't"],
  endings: [
    "(?:too|impassabl[ey]|impossibly) (?:tight|low|small|narrow)",
    "(?:closes|closed|pinches|pinched|craps|crapped|peters|petered|tapers) (?:down|out|off|up|in)",
    "chokes|choked|closes|ends|ended|terminates|dies|sumps|blind|dead.?end|blocked|impassable|impenetrable|hopeless",
    "no (?:[a-z]{1,10} )?(?:ways? on|leads?|prospects?|hope)",
    "(?:does|did|do) ?n[o']?t (?:go|continue)|goes nowhere|no go",
    "(?:re-?joins|reconnects|loops back|connects back|oxbow)",
  ],
  hopes: [PERHAPS, "but", "might", "may", "could", "needs?", "unless", DRAUGHT, "echo"],
  done: [
    `(?:now|since|later|subsequently|already) (?:been )?(?:${PUSHED}|${SURVEYED}|connected|done)`,
    `(?:${PUSHED}|${SURVEYED}) (?:later|since)`,
    "(?:replaced|superseded|superceded) (?:by|in)|ticked off|pushed to (?:a )?conclusion",
  ],
  stationWords: [STATION],
  placeWords: ["at", "by", "from", "near", "above", "below", "beyond", "opposite", "off", "past", "behind"],
  units: [
    anyOf(
      "m cm ft feet foot met(?:re|er)s? yards? inch(?:es)? deg(?:ree)?s? o'?clock secs? x ways? leads qms more",
    ),
    anyOf("passages pitches holes avens tubes rifts crawls inlets shafts"),
  ],
  linkingWords: [anyOf("a an the and or but of to in on at by with from which that is are has not into for")],
  headings: [
    anyOf(`
      cave area(?:.in.?cave)?(?:.?/.?qm)? title name ref\\.? reference locn location date team surveyors? book tape
      instruments? insts calibration copyright author drawn.by entered.by
    `),
  ],
};
