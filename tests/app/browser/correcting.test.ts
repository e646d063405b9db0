import { beforeAll, expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { hasCavern } from "../../support/tools";
import { button, faults, notice, RIFT, serveFiles, visit } from "./site";

let site: Awaited<ReturnType<typeof serveFiles>>;
beforeAll(async () => {
  site = await serveFiles({ "rift.svx": RIFT.replace("*end", "4 5 7 0 -90\n*end") });
});

const get = async (route: string) => (await fetch(`${site.url}/api/${route}`)).json();
const edit = (id: string, fields: object) =>
  fetch(`${site.url}/api/qms/${id}/events`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ type: "edit", by: "Ash", ...fields }),
  });

test("a lead that still goes is corrected from the tick form, and a disagreement about it is settled", async () => {
  const [{ id }] = (await get("qms?q=pitch")).qms;
  const page = await newPage({ viewport: PHONE, hasTouch: true });

  await visit(page, `${site.url}/qm/${id}`);
  await button(page, "Tick off").click();
  await page.getByLabel("Your name").fill("Wren");
  await page.getByLabel("Note").fill("Left a bolt");
  await button(page, "Still goes").click();
  await page.getByLabel("Grade").last().selectOption("C");
  await page.getByLabel("Description").fill("Pitch, needs a <b>drill</b>");
  await page.getByLabel("Nearest station").fill("rift.77");
  await button(page, "Save").click();
  await page.getByRole("alert").filter({ hasText: "has no station 77" }).waitFor();
  expect(await faults(page)).toEqual([]);
  await page.getByLabel("Nearest station").fill("rift.2");
  await page.getByLabel("Description").focus();
  await button(page, "Save").click();
  await notice(page).getByText("corrected.").waitFor();
  await page.getByRole("heading", { name: "Pitch, needs a <b>drill</b>" }).waitFor();
  await page.getByText("The grade, from A to C").waitFor();
  expect((await get(`qms/${id}`)).events).toMatchObject([
    { type: "edit", by: "Wren", grade: "C", nearestStation: null, note: "Left a bolt" },
  ]);

  await edit(id, { grade: "B", basedOn: null });
  await visit(page, `${site.url}/attention`);
  expect(await faults(page)).toEqual([]);
  await page.getByRole("button", { name: /^Keep this.*grade is C/ }).click();
  await notice(page).getByText("has its grade settled.").waitFor();
  expect(await get(`qms/${id}`)).toMatchObject({ grade: "C", attention: null, pending: "ready" });

  await visit(page, `${site.url}/write-back`);
  await page.getByText("1 change to 1 file").waitFor();
  await page.getByText("The grade, from B to C").waitFor();
});

test.skipIf(!hasCavern)("a lead's position follows its corrected station", async () => {
  const crawl = async () => (await get("qms?q=crawl")).qms[0];
  await expect.poll(async () => (await crawl()).position, { timeout: 20_000 }).not.toBeNull();
  const { id, position } = await crawl();
  const { qm } = await (await edit(id, { nearestStation: "5" })).json();
  expect(qm.position.z).toBeCloseTo(position.z - 7, 1);
  expect((await crawl()).position).toEqual(qm.position);
});
