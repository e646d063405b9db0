import { beforeAll, expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { button, faults, serveFiles, visit } from "./site";

const ALDER = `encoding utf-8
survey alder -title "Alder Pot<lang:fr>Gouffre de l’Aulne"
centreline
data normal from to length compass clino
1 2 5 90 -10
station 1 "" entrance
station 2 "wet pitch<lang:fr>puits arrosé" continuation
endcentreline
endsurvey
`;
const NO_STATION = /la station «\snulle-part\s» n’est pas de la forme topo\.station/;

let url: string;
let lead;

beforeAll(async () => {
  ({ url } = await serveFiles({ "alder.th": ALDER }));
  [lead] = (await (await fetch(`${url}/api/qms`)).json()).qms;
});

const inFrench = () => newPage({ viewport: PHONE, locale: "fr" });

test("a program gets English, whatever language it says that it takes", async () => {
  const response = await fetch(`${url}/api/qms/${lead.id}/events`, {
    method: "POST",
    headers: { "Accept-Language": "fr" },
    body: JSON.stringify({ type: "note", by: "Wren" }),
  });
  expect([response.status, await response.json()]).toEqual([400, { error: "note is empty" }]);
  expect(lead.description).toBe("wet pitch");
});

test("the site gives the cavers' French, and refuses in French", async () => {
  const page = await inFrench();
  const cave = `/cave/${lead.cave}`;
  const downloads = [`${cave}/qm.html?language=fr`, `${cave}/offline.html?language=fr`];
  for (const path of [`${cave}?q=arrose`, `/qm/${lead.id}`, `/trip?pick=${lead.id}`]) {
    await visit(page, url + path);
    expect(await page.locator("main").innerText(), path).toMatch(/Gouffre de l’Aulne.*puits arrosé/s);
  }
  for (const path of downloads)
    expect(await (await fetch(url + path)).text(), path).toMatch(
      /<h1>[^<]*Gouffre de l’Aulne.*>puits arrosé</s,
    );

  await visit(page, `${url}${cave}?year=18`);
  expect(await page.locator("main [role=alert]").textContent()).toContain("n’a pas quatre chiffres");

  await visit(page, `${url}/qm/${lead.id}`);
  await button(page, "Corriger").click();
  expect(await page.locator("dialog [name=description]").inputValue()).toBe("wet pitch");
  expect(await page.locator("dialog").textContent()).toContain("à la place des traductions");
  await page.getByLabel("Votre nom").fill("Wren");
  await page.fill("[name=nearestStation]", "02");
  await page.locator("dialog form").evaluate((form: HTMLFormElement) => form.requestSubmit());
  expect(await page.locator("dialog [role=alert]").textContent()).toMatch(
    /^Non enregistré.*vouliez-vous dire 2/,
  );
  expect(await faults(page)).toEqual([]);
});

test("so does the field page", async () => {
  const page = await inFrench();
  await page.goto(`${url}/field`);
  await page.getByLabel("Gouffre de l’Aulne").check();
  await button(page, "Garder sur ce téléphone").click();
  await page.locator("#leads li").filter({ hasText: "puits arrosé" }).getByRole("link").click();
  await button(page, "Cocher").click();
  await page.getByLabel("Votre nom").fill("Wren");
  await page.fill("[name=resolutionStation]", "nulle-part");
  await page.locator("button[value=pushed]").click();
  await page.locator("form.form").waitFor({ state: "detached" });
  await page.locator('nav a[href="#/changes"]').click();
  await expect.poll(() => page.locator("main").textContent()).toMatch(NO_STATION);
});
