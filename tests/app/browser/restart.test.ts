import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { newPage } from "../../support/browser";
import { makeRepository } from "../../support/repository";
import { startServer } from "../../support/server";
import { button, descriptions, notice, ready, SMALL_EXPEDITION, visit } from "./site";

test("a caver filters and ticks, and after a restart finds the tick and downloads the CSV", async () => {
  const path = makeRepository(SMALL_EXPEDITION);
  const first = await startServer({ path });
  const page = await newPage();
  await visit(page, first.url);
  await page.getByRole("link", { name: "Kettle Pot" }).click();
  await page.waitForURL("**/cave/9-1");
  await ready(page);

  await page.getByRole("button", { name: /^Grade B/ }).click();
  await expect.poll(() => descriptions(page)).toEqual(["Window above the Höhlenbär skull"]);
  await button(page, "Tick rift QM2").click();
  await page.getByLabel("Your name").fill("Zoë");
  await page.getByLabel("Resolution station").pressSequentially("gallery.3");
  await page.getByRole("option", { name: "1.gallery.3" }).click();
  await page.getByLabel("Note").fill("Joins the gallery");
  await button(page, "Pushed").click();
  await notice(page).waitFor();
  await page.getByText("No QMs match").waitFor();

  await first.stop();
  const second = await startServer({ path, data: first.data });
  await visit(page, `${second.url}/cave/9-1?grade=B`);
  await page.getByLabel("Status").selectOption("Completed");
  await expect.poll(() => descriptions(page)).toEqual(["Window above the Höhlenbär skull"]);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "CSV", exact: true }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("qms.csv");
  const rows = Papa.parse(readFileSync(await download.path(), "utf8"), { skipEmptyLines: true }).data;
  expect(rows).toHaveLength(2);
  expect(rows[1]).toEqual(expect.arrayContaining(["QM2", "gallery.3", "Window above the Höhlenbär skull"]));

  await page.getByRole("link", { name: /^Window above/ }).click();
  await expect
    .poll(() => page.locator(".timeline").textContent())
    .toMatch(/Zoë ticked it off as pushed to 1\.gallery\.3.*Joins the gallery/);
});
