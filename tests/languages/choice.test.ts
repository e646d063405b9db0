import { ESLint } from "eslint";
import { beforeAll, expect, test } from "vitest";
import { wordsIn } from "../../lib/base/languages/catalogues";
import { faults, ready, serveFiles, SMALL_EXPEDITION, visit, WITHOUT_CAVERN } from "../app/browser/site";
import { newPage, PHONE } from "../support/browser";
import { runCli } from "../support/cli";
import { makeRepository } from "../support/repository";

let url: string;

beforeAll(async () => {
  ({ url } = await serveFiles(
    { ...SMALL_EXPEDITION, "qmtrack.json": '{ "language": "sl" }' },
    WITHOUT_CAVERN,
  ));
});

async function languageOf(path, headers = {}) {
  return /<html lang="([^"]*)"/.exec(await (await fetch(url + path, { headers })).text())?.[1];
}

test.each([
  ["de-AT,de;q=0.9,en;q=0.8", "", "de"],
  ["pl,it;q=0.4,fr;q=0.7", "", "fr"],
  ["en-US", "", "en"],
  ["pl,*;q=0.1", "", "sl"],
  [";;q=,", "", "sl"],
  ["de", "es", "es"],
  ["de", "%%../x", "de"],
])("a browser that asks for %j, with the switch at %j, gets %s", async (accepted, chosen, language) => {
  const headers = { "accept-language": accepted, cookie: `qmtrack-language=${chosen}` };
  expect(await languageOf("/", headers)).toBe(language);
});

test("an export follows its address and the setting, never the browser, and programs read what they did", async () => {
  const headers = { "accept-language": "de", cookie: "qmtrack-language=de" };
  expect(await languageOf("/cave/9-1/qm.html", headers)).toBe("sl");
  expect(await languageOf("/cave/9-1/qm.html?language=it", headers)).toBe("it");
  expect((await fetch(`${url}/qms.html?language=xx`)).status).toBe(400);
  const read = async (path) => (await fetch(url + path, { headers })).text();
  expect(await read("/api/grades")).toContain("A fine lead: go and look");
  expect(await read("/api/qms?year=x")).toBe('{"error":"year \\"x\\" is not four digits, such as 2018"}');
  for (const path of ["/api/qms?status=all", "/qms.csv", "/qms.txt", "/cave/9-1/qm.csv"])
    expect(await read(path)).toBe(
      await (await fetch(url + path, { headers: { "accept-language": "en" } })).text(),
    );
});

test("the switch keeps the page and is remembered, and a page loads one language", async () => {
  const page = await newPage({ viewport: PHONE, locale: "fr" });
  const loaded: Promise<string>[] = [];
  await visit(page, `${url}/cave/9-1?grade=A`);
  await page.getByRole("link", { name: "Deutsch" }).click();
  await page.locator("html[lang=de]").waitFor();
  await ready(page);
  expect(page.url()).toBe(`${url}/cave/9-1?grade=A`);
  expect(await page.locator("main").textContent()).toContain("20.07.2023");
  expect(await faults(page)).toEqual([]);

  page.on("response", (response) => loaded.push(response.text().catch(() => "")));
  await visit(page, `${url}/qms`);
  const all = (await Promise.all(loaded)).join();
  const carried = ["en", "fr", "de", "es", "it", "sl"].filter((each) =>
    all.includes(wordsIn(each).t("list.pick.forTrip")),
  );
  expect(carried).toEqual(["de"]);
});

test("the switch leads nowhere but to this site", async () => {
  const response = await fetch(`${url}/language?to=de&next=//elsewhere.test`, { redirect: "manual" });
  expect(response.headers.get("location")).toBe("/");
  expect((await fetch(`${url}/language?to=xx`, { redirect: "manual" })).status).toBe(400);
});

test("a language that is not offered, and a fault in a translator's file, are named with their line", async () => {
  const root = makeRepository({ ...SMALL_EXPEDITION, "qmtrack.json": '{\n"language": "Klingon" }' });
  expect((await runCli(["list", root])).stderr).toMatch(
    /qmtrack\.json:2: language: "Klingon" is not one of de, en, /,
  );
  const folder = makeRepository({
    "pl.json": '\uFEFF{\r\n"language.name": "Polski",\r\n"grade.label": "Ocena {grade"\r\n}',
  });
  const { status, stderr } = await runCli(["serve"], { env: { QMTRACK_LANGUAGES: folder } });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/pl\.json:3: grade\.label is not a valid message/),
  ]);
});

test("dates, numbers and the order of names follow the language", () => {
  const [sl, de] = [wordsIn("sl"), wordsIn("de")];
  expect(["Dolga", "Čaganka", "Cviček"].sort(sl.compare)).toEqual(["Cviček", "Čaganka", "Dolga"]);
  expect(["Dolga", "Čaganka", "Cviček"].sort(de.compare)).toEqual(["Čaganka", "Cviček", "Dolga"]);
  expect(["2018-08-09", "2018-08", "2018"].map((iso) => de.date(iso))).toEqual([
    "09.08.2018",
    "08.2018",
    "2018",
  ]);
  expect(de.t("place.metres", { length: 1234 })).toBe("1.234\u00a0m");
});

test("the linter fails on bare text in a component", async () => {
  const lint = async (jsx) => {
    const code = `export const Part = (x: boolean): unknown => x && ${jsx};`;
    const [{ messages }] = await new ESLint().lintText(code, { filePath: "app/part.tsx" });
    return messages.map(({ ruleId }) => ruleId);
  };
  for (const jsx of [
    "<p>Open</p>",
    '<img alt="A map" />',
    '<p>{x ? "Open" : null}</p>',
    "<p>{`${x} leads`}</p>",
  ])
    expect(await lint(jsx), jsx).toEqual(["no-restricted-syntax"]);
  expect(await lint('<p className="open">{x} · 3</p>')).toEqual([]);
});
