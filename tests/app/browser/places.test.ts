import { expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { serveFiles } from "../../support/lent-site";
import { DEMO, filesIn } from "../../support/repository";

test("a search starts from a station, and a mistyped one can be mended in place", async () => {
  const { url } = await serveFiles(filesIn(DEMO));
  const get = async (path) => (await fetch(url + path)).json();
  const page = await newPage({ viewport: PHONE });
  await page.goto(`${url}/cave/4810-1?near=longgallery.999`);
  await page.getByRole("alert").getByText("has no station 999").waitFor();

  await page.getByRole("combobox", { name: "Near station" }).fill("longgallery.8");
  await page.getByRole("option", { name: /longgallery\.8$/ }).click();
  await page.getByLabel("Along passage, up to").fill("60");
  await page.getByRole("button", { name: "Apply" }).click();

  const query = "cave=4810-1&near=longgallery.8&within=60";
  const { total } = await get(`/api/qms?${query}`);
  expect(total).toBeGreaterThan(1);
  expect(total).toBeLessThan((await get("/api/qms?cave=4810-1")).total);
  await page.getByText(`${total} open QMs`, { exact: true }).waitFor();
  expect((await get(`/qms.geojson?${query}`)).features).toHaveLength(total);
  expect((await fetch(`${url}/api/qms?near=nowhere.1`)).status).toBe(400);

  await page.locator('td[data-column="description"] a').first().click();
  await page.getByText(/\d\sm below the entrance/).waitFor();
});
