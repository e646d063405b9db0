import { beforeAll, expect, test } from "vitest";
import { HILL } from "../../analysis/progress/hill";
import { newPage, PHONE } from "../../support/browser";
import { hasCavern } from "../../support/tools";
import { faults, serveFiles, SMALL_EXPEDITION, visit } from "./site";

let server;
const get = (path) => fetch(server.url + path);
const json = async (path) => (await get(path)).json();

beforeAll(async () => {
  const pushed = Array.from({ length: 30 }, (_, index) => `;QM${index + 100} C maze.2 lost.1 Tube\n`).join(
    "",
  );
  const maze = SMALL_EXPEDITION["caves-9/2/maze.svx"].replace("*end", `${pushed}$&`);
  server = await serveFiles({ ...SMALL_EXPEDITION, "caves-9/2/maze.svx": maze, ...HILL });
});

test("the totals are those of the lists, and a wrong request is refused", async () => {
  for (const cave of ["", "hill", "9-1"]) {
    const { totals } = await json(`/api/progress?cave=${cave}`);
    const listed = async (status) => (await json(`/api/qms?cave=${cave}&status=${status}`)).total;
    expect([totals.open, totals.found]).toEqual([await listed("open"), await listed("all")]);
  }
  const statuses = ["/api/progress?cave=none", "/api/progress?limit=x", "/progress?cave=none"].map(
    async (path) => (await get(path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([404, 400, 404]);
});

test.each(["light", "dark"] as const)("the page is sound on a phone in %s colours", async (colorScheme) => {
  const page = await newPage({ viewport: PHONE, colorScheme });
  await visit(page, server.url);
  await page.getByRole("link", { name: "Progress" }).click();
  await page.getByRole("link", { name: "Next" }).click();
  await page.getByText("Page 2 of 2").waitFor();
  expect(await page.locator("#pushes li").count()).toBe(11);
  expect(await faults(page)).toEqual([]);
});

test.skipIf(!hasCavern)("a cave's page leads to its progress, and that to what a lead gave", async () => {
  const page = await newPage();
  await visit(page, `${server.url}/cave/hill`);
  await page.getByRole("link", { name: "Progress" }).click();
  const undated = page.getByRole("row", { name: "No year" });
  await undated.waitFor();
  expect(await undated.getByRole("cell").allTextContents()).toEqual(["1", "1", "1", "0"]);
  await page.getByRole("link", { name: "big passage" }).click();
  await page.locator(".facts").getByText("30 m in east, and 47 m beyond it").waitFor();
});
