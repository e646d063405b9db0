import { expect, test } from "vitest";
import { guessLeads } from "../../lib/formats/prose/guesses";
import { read, survey } from "../analysis/repository/reading";

function guesses(...lines: string[]) {
  return guessLeads(lines.map((text, at) => ({ line: at + 1, text, alone: true })));
}

async function found(files: Record<string, string>) {
  return (await (await read(files)).unlisted()).map(({ station, sentence }) => [station, sentence]);
}

test.each([
  "not pushed",
  "Undescended p15, looks blind",
  "unsurveyed side passage on the left",
  "bedding continues low",
  "Passage continues",
  "stopped at top of p10",
  "can see 5m further",
  "ladder needed to continue",
  "passage continues north, getting wet",
  "draughting choke",
  "possible dig, choked with cobbles",
  "too tight but draughts",
  "needs a hammer",
  "would go with capping, worth another look",
  "inlet not followed",
  "aven wasn't climbed",
  "ran out of rope",
  "still going!",
  "good lead heading off under the wall",
  "going borehole, 20 ft wide",
  "virgin crawl",
  "too low for now but could be dug",
  "can see bigger passage beyond",
  "way on?",
  "stopped at the top of a pitch",
  "walking lead on the left",
  "puits non descendu",
  "étroiture à désober",
  "Arrêt sur rien, ça continue",
  "trémie, courant d’air",
  "suite possible en hauteur",
])("%j notes a lead", (text) => {
  expect(guesses(text)).toHaveLength(1);
});

test.each([
  "crawl leads to the sump",
  "main way on",
  "passage continues as Main Drain in drain.svx",
  "continues 2m then closes",
  "recent dug section",
  "Far Windy Passage",
  "climb needs rope",
  "start of dig",
  "top of pitch?",
  "Continuation of Otter Series",
  "survey continues on the next sheet",
  "passage continues to the Ballroom",
  "rift continues too tight",
  "does not continue",
  "no obvious leads",
  "choke with no draught",
  "not worth digging",
  "unsurveyed tube, closes down after 3m",
  "undescended pitch, since explored",
  "previously unexplored rift",
  "old lead mine level",
  "named for Otter's Last Lead",
  "compass readings not checked",
  "LRUD data not entered",
  "Area: unexplored side",
  "### Draughting Rift ###",
  "Ticked 2031-07-21 by Wren: dead end; not pushed far",
  "suite de la topo de mardi",
  "méandre sans courant d'air",
  "la galerie continue jusqu'au lac",
])("%j notes none", (text) => {
  expect(guesses(text)).toEqual([]);
});

test("a named QM is strongest, then what was left, then what goes on, then a draught", () => {
  const strengths = ["slot QM B", "pitch not descended", "rift continues", "draughting slot"].map(
    (text) => guesses(text)[0]!.strength,
  );
  expect(strengths).toEqual([...new Set(strengths)].sort((a, b) => b - a));
});

test("a description gives the sentence that notes a lead, at its line, and not those that tell of the route", () => {
  const leads = guesses(
    "From the foot of the ladder the rift continues, passing a draughting slot and a",
    "pool. Beyond the second bend there is a hole in the floor, which has not been",
    "descended. The way then climbs over boulders to rejoin the streamway below camp.",
  );
  expect(leads.map(({ remark, sentence }) => [remark.line, sentence])).toEqual([
    [3, "Beyond the second bend there is a hole in the floor, which has not been descended."],
  ]);
});

test("a station comes from the words, if the survey has it, or else from the leg", async () => {
  const lines = [
    "3 018 5 0 0",
    "018 12 5 0 0 ; crawl continues low",
    "12 13 5 0 0 possible dig",
    "13 14 5 0 0 ; undropped hole back at 2",
    "14 - 1 0 0 ; tube not pushed",
    "; st018 is above an unclimbed aven",
    "; Stn 3 - unpushed inlet",
    "; 12 is the top of an undescended pit",
    "; unexplored window at 12 m",
    "; unentered slot by stn 99",
    ";*include dig-not-pushed",
  ];
  expect((await found({ "rift.svx": survey("rift", ...lines) })).map(([station]) => station)).toEqual([
    ...["12", "13", "2", "14", "018", "3", "12"].map((name) => `rift.${name}`),
    null,
    null,
  ]);
});

test("a QM accounts for a remark at its station or in its words, but not for one of another grade", async () => {
  const lines = [
    "3 4 5 0 0 ; pitch not descended",
    "4 5 5 0 0 ; QM B window",
    ";QM1 A rift.4 - pitch",
    ";QM2 C rift.5 - slot",
    ";QM3 B rift.1 - sandy tube",
    "",
    "; The sandy tube is unexplored.",
  ];
  expect(await found({ "rift.svx": survey("rift", ...lines) })).toEqual([["rift.5", "QM B window"]]);
});

test("what a template says in every file is no lead", async () => {
  const files = ["a", "b", "c"].map((name) => [
    `${name}.svx`,
    survey(name, "; List below every passage that was not pushed", "3 4 5 0 0 ; not pushed"),
  ]);
  expect(await found(Object.fromEntries(files))).toEqual(
    ["a.4", "b.4", "c.4"].map((at) => [at, "not pushed"]),
  );
});

test("Therion's notes, comments, station comments and labels are read, and free text is no error", async () => {
  const files = {
    "pot.th": `survey pot
input pot.th2
centreline
data normal from to tape compass clino ignoreall
1 2 5 0 0
2 - 1 0 0 continuation, 6" wide, it's [tight
2 3 5 0 0 # crawl continues low
3 4 5 0 0 QM C slot
# stn 1 is below an unclimbed aven
# station 1 "not pushed" continuation
station 4 "possible dig"
station 2 "not pushed" continuation
data dimensions station left right up down ignoreall
3 - - - - QM B window
endcentreline
endsurvey`,
    "pot.th2": `scrap plan
point 0 0 station -name 1
point 90 0 station -name 4
point 80 5 label -text "p10<br>undescended"
point 10 5 label -text "Otter Hall"
# line wall -subtype unsurveyed
endscrap`,
  };
  expect((await read(files)).problems).toEqual([]);
  expect(await found(files)).toEqual([
    ["pot.3", "crawl continues low"],
    ["pot.4", "QM C slot"],
    ["pot.1", "stn 1 is below an unclimbed aven"],
    ["pot.4", "possible dig"],
    ["pot.3", "QM B window"],
    ["pot.4", "p10 undescended"],
  ]);
});

test("a comment before or after a file's survey is about that survey", async () => {
  const legs = "survey pot\ncentreline\n1 2 5 0 0\nendcentreline\nendsurvey";
  expect(await found({ "pot.th": `# stn 1 not pushed\n${legs}\n#;stn 2 is a possible dig\n` })).toEqual([
    ["pot.1", "stn 1 not pushed"],
    ["pot.2", "stn 2 is a possible dig"],
  ]);
});
