import { expect, test } from "vitest";
import { english, wordsIn } from "../../lib/base/languages/catalogues";
import { translated } from "../../lib/base/words/translations";
import { Words } from "../../lib/base/words/words";
import { translationsOf } from "../../lib/formats/therion/text";
import { qmJson } from "../../lib/model/json/qm-json";
import { caveText, leadText } from "../../lib/model/qm/wording";
import { qmTextRow } from "../../lib/output/exports/rows";
import { cavesWithQms, listCaves } from "../../lib/store/queries/caves";
import { surveyTitles } from "../../lib/store/queries/survey-titles";
import { applyWriteBack } from "../../lib/tracking/write-back/apply";
import { expedition } from "../support/expedition";
import { textsIn } from "../support/repository";

const [french, german] = [wordsIn("fr"), wordsIn("de")];

const ALDER = `encoding utf-8
survey alder -title "Alder Pot<lang:fr>Gouffre de l’Aulne"
centreline
data normal from to length compass clino
1 2 5 90 -10
2 3 5 90 -10
station 1 "" entrance
station 2 "<lang:fr>puits<br>arrosé<lang:en>wet pitch" continuation
station 3 "" continuation
endcentreline
endsurvey
`;

async function alder() {
  const camp = await expedition({ "alder.th": ALDER });
  const at = async (station) => (await camp.list()).find((qm) => qm.nearestStation === `alder.${station}`);
  return { ...camp, at };
}

test.each([
  ["pt-BR", "poço (BR)"],
  ["pt-PT", "poço"],
  ["de", "pitch"],
  ["fr", "pitch"],
  ["en", "pitch"],
])("a reader of %s gets their language, its base language or the usual text", (language, expected) => {
  const translations = translationsOf("pitch<lang:pt><bf>poço<lang:pt_BR>poço (BR)<lang:fr>");
  expect(translated("pitch", translations, new Words({ language, messages: {} }))).toBe(expected);
});

test.each(["pitch", "<lang:fr>puits", "<lang:en>P53<lang:sl><bf>P53"])("%s has nothing to keep", (typed) => {
  expect(translationsOf(typed)).toBeUndefined();
});

test("readers get their own words and can search for them, and programs get the usual text", async () => {
  const camp = await alder();
  const [described, bare] = [await camp.at(2), await camp.at(3)];
  expect([french, german, english()].map((words) => leadText(described, words))).toEqual([
    "puits arrosé",
    "wet pitch",
    "wet pitch",
  ]);
  expect(leadText(bare, french)).toContain("Gouffre de l’Aulne");
  expect((await surveyTitles(camp.db, french)).get("alder")).toBe("Gouffre de l’Aulne");
  for (const [cave] of [await listCaves(camp.db), await cavesWithQms(camp.db)])
    expect([cave.name, caveText(cave, french)]).toEqual(["Alder Pot", "Gouffre de l’Aulne"]);

  expect(await camp.list({ q: "arrose" })).toEqual([described]);
  expect(await camp.list({ q: "aulne" })).toHaveLength(2);
  const forPrograms = [described, bare].map((qm) => [qmJson(qm), qmTextRow(qm)]);
  expect(JSON.stringify(forPrograms)).not.toMatch(/puits|Aulne/);
});

test("a changed translation is shown, and is no change to the lead", async () => {
  const camp = await alder();
  const { id } = await camp.at(2);
  const { events } = await camp.detail(id);
  await camp.save("alder.th", ALDER.replace("arrosé", "sec").replace("Gouffre", "Grotte"));
  const after = await camp.detail(id);
  expect([leadText(after, french), after.events]).toEqual(["puits sec", events]);
  expect(caveText((await listCaves(camp.db))[0], french)).toBe("Grotte de l’Aulne");
});

test("a corrected description is shown to every reader, before and after it is written back", async () => {
  const camp = await alder();
  const { id } = await camp.at(2);
  const inFrench = async () => leadText(await camp.detail(id), french);
  await camp.post(id, { type: "edit", grade: "A" });
  await applyWriteBack(camp.db);
  await camp.ingest();
  expect(await inFrench()).toBe("puits arrosé");

  await camp.post(id, { type: "edit", description: "loose pitch" });
  expect(await inFrench()).toBe("loose pitch");
  await applyWriteBack(camp.db);
  await camp.ingest();
  const written = textsIn(camp.root)["alder.th"];
  expect(written).toContain("<lang:fr>puits<br>arrosé<lang:en>loose pitch");
  expect(await inFrench()).toBe("loose pitch");

  await camp.save("alder.th", written.replace("arrosé", "ébouleux").replace(/; description was .*/, ""));
  expect(await inFrench()).toBe("puits ébouleux");
  expect((await camp.detail(id)).pending).toBeNull();
});
