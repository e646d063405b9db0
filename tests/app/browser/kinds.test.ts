import { pathToFileURL } from "node:url";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { tempFolder } from "../../support/repository";
import { button, descriptions, serveFiles, survey, visit, WITHOUT_CAVERN } from "./site";

const [PITCH, DIG, DONE] = ["p20, drafty", "Sandy dig, no draught", "Shaft, dropped by Wren in 2024"];
let url: string;

beforeAll(async () => {
  const lines = [PITCH, DIG, DONE].map((words, index) => `;QM${index + 1} A rift.2 - ${words}`);
  ({ url } = await serveFiles({ "rift.svx": survey("rift", "2023", lines) }, WITHOUT_CAVERN));
});

test("a laptop's list starts in the top third, with a chip for each kind that occurs", async () => {
  const page = await newPage({ viewport: { width: 1366, height: 900 } });
  await visit(page, `${url}/qms`);
  expect((await page.locator("tbody tr").first().boundingBox())?.y).toBeLessThan(300);
  const chips = page.getByRole("group", { name: "Kinds" }).getByRole("button");
  expect(await chips.allTextContents()).toEqual(["pitch 2", "dig 1", "draught 1"]);
  await button(page, "draught 1").click();
  await button(page, "dig 1").click();
  await page.waitForURL("**/qms?kind=dig,draught");
  await expect.poll(() => descriptions(page)).toEqual([PITCH, DIG]);
  expect(await page.getByRole("link", { name: "CSV" }).first().getAttribute("href")).toContain("kind=dig");
});

test("on a phone only a chosen kind stays out of the fold", async () => {
  const phone = await newPage({ viewport: PHONE });
  await visit(phone, `${url}/qms?kind=dig`);
  const chips = phone.getByRole("group", { name: "Kinds" }).getByRole("button");
  expect(await chips.allTextContents()).toEqual(["dig 1"]);
  await button(phone, "Filters (1)").click();
  await expect.poll(() => chips.count()).toBe(3);
});

test("the offline copy filters by kind, and finds either spelling", async () => {
  const file = join(tempFolder(), "offline.html");
  writeFileSync(file, await (await fetch(`${url}/cave/rift/offline.html`)).text());
  const page = await newPage();
  await page.goto(pathToFileURL(file).href);
  await page.getByLabel("Kind").selectOption("pitch");
  expect(await page.locator("#count").textContent()).toBe("2 leads");
  await page.getByLabel("Search").fill("draught");
  expect(await page.locator("#count").textContent()).toBe("1 lead");
});

test("a lead that is described as done is marked, and can be kept open under Review", async () => {
  const page = await newPage();
  await visit(page, `${url}/qms`);
  expect(await page.locator("tr", { hasText: "described as done" }).textContent()).toContain(DONE);
  await visit(page, `${url}/review`);
  await page.getByRole("link", { name: "Review 1" }).waitFor();
  await button(page, "Still open: rift QM3").click();
  await page.getByRole("dialog").getByLabel(/name/i).fill("Ash");
  await button(page, "Keep open").click();
  await page.getByText("Nothing to review").waitFor();
  await button(page, "Undo").click();
  await page.getByRole("heading", { name: "Described as done" }).waitFor();
});
