import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import {
  button,
  descriptions,
  ready,
  serveFiles,
  SMALL_EXPEDITION,
  survey,
  visit,
  WITHOUT_CAVERN,
} from "./site";

let url: string;
let page: Page;

beforeAll(async () => {
  ({ url } = await serveFiles(
    {
      ...SMALL_EXPEDITION,
      "caves-9/Bär-100%/den.svx": survey("den", "2021", [";QM1 X den.2 - Dripping aven"]),
    },
    WITHOUT_CAVERN,
  ));
  page = await newPage();
});

test("the cave list counts open QMs by grade, and each count is a filter", async () => {
  await visit(page, url);
  const cave = page.getByRole("listitem").filter({ hasText: "Kettle Pot" });
  expect(await cave.textContent()).toContain("5 open");
  await cave.getByRole("link", { name: "Grade A 2" }).click();
  await expect
    .poll(() => descriptions(page))
    .toEqual(["Pitch with a strong draught", "Walking passage heading north"]);
});

test("filters live in the address, survive a reload and follow the back button", async () => {
  await visit(page, `${url}/cave/9-1`);
  await page.getByRole("button", { name: /^Grade A/ }).click();
  await page.getByRole("button", { name: /^Grade B/ }).click();
  await page.waitForURL("**/9-1?grade=A,B");
  await page.getByLabel("Year").selectOption("2023");
  await page.waitForURL(/year=2023/);
  await page.getByRole("searchbox").fill("HOHLENBAR");
  await page.waitForURL(/q=HOHLENBAR/);
  await page.reload();
  await ready(page);
  expect(await descriptions(page)).toEqual(["Window above the Höhlenbär skull"]);

  await page.goBack();
  await expect.poll(() => descriptions(page)).toHaveLength(3);
  expect(await page.getByRole("searchbox").inputValue()).toBe("");
  await page.getByLabel("Survey").selectOption("1.gallery");
  await expect.poll(() => descriptions(page)).toEqual(["Walking passage heading north"]);
});

test("typing is not disturbed by answers that arrive late", async () => {
  const slow = await newPage();
  await visit(slow, `${url}/qms`);
  await slow.route(/_rsc=/, (route) => void setTimeout(() => route.continue().catch(() => undefined), 400));
  const search = slow.getByRole("searchbox", { name: "Search" });
  await search.pressSequentially("low cr", { delay: 300 });
  await expect.poll(() => descriptions(slow)).toEqual(["Low crawl <b>wet</b> & cold"]);
  expect(await search.inputValue()).toBe("low cr");
});

test("a heading sorts the whole list, not one page of it", async () => {
  await visit(page, `${url}/qms?page=2`);
  expect(await descriptions(page)).toHaveLength(16);
  await button(page, "Description").click();
  await page.waitForURL("**/qms?sort=description");
  await button(page, "Description").click();
  await expect.poll(async () => (await descriptions(page))[0]).toBe("Window above the Höhlenbär skull");
  expect(await page.locator("[aria-sort=descending]").textContent()).toBe("Description");
  await page.getByRole("link", { name: "Next" }).click();
  await page.waitForURL("**/qms?sort=-description&page=2");
});

test("a page past the end gives the last", async () => {
  await visit(page, `${url}/cave/9-2?page=9`);
  expect(await descriptions(page)).toHaveLength(10);
});

test("exports carry the filters", async () => {
  await visit(page, `${url}/cave/9-1?grade=a&q=pitch`);
  await page.getByText("More", { exact: true }).click();
  const exports = page.getByRole("navigation", { name: "Export" }).getByRole("link");
  // The offline copy is of the whole cave, and has filters of its own.
  const links = await exports.filter({ hasNotText: "Offline copy" }).all();
  expect(links).toHaveLength(4);
  for (const link of links) {
    const text = await (await fetch(url + (await link.getAttribute("href")))).text();
    expect(text).toContain("strong draught");
    expect(text).not.toContain("Walking passage");
  }
});

test("a cave's id may hold accents and a per cent sign", async () => {
  await visit(page, url);
  await page.locator("h2 a[href*='B%C3%A4r-100%25']").click();
  await expect.poll(() => descriptions(page)).toEqual(["Dripping aven"]);
  await expect.poll(() => page.title()).toContain("Bär-100%");
  await ready(page);
  await page.getByLabel("Status").selectOption("Completed");
  await page.getByText("No completed QMs here").waitFor();
});

test.each([
  ["/qms?status=shut", 'status "shut" is not one of'],
  ["/cave/9-1?year=99", 'year "99" is not four digits'],
  ["/qms?sort=colour", 'sort "colour" is not one of'],
  ["/activity?page=-1", 'page "-1" is not a page number'],
])("%s says what is wrong", async (path, message) => {
  await visit(page, url + path);
  expect(await page.getByRole("main").getByRole("alert").textContent()).toContain(message);
});

test.each(["/cave/none", "/cave/%00", "/qm/none", "/nowhere"])("%s is not found", async (path) => {
  expect((await visit(page, url + path))?.status()).toBe(404);
  expect(await page.getByRole("link", { name: "Go to the caves" }).count()).toBe(1);
});

test("a problem shows its file and line, and leads to its QM, with team, source and neighbours", async () => {
  await visit(page, `${url}/problems`);
  const file = page.locator("section").filter({ hasText: "caves-9/1/gallery.svx" });
  expect(await file.textContent()).toContain(";QM2 D gallery.2 maybe Sandy dig");
  await file.getByRole("link").first().click();
  await page.getByRole("heading", { name: /Sandy dig/ }).waitFor();
  expect(await page.locator(".facts").textContent()).toMatch(/1\.gallery\.2.*2024-08-02.*Ida Quill/);
  expect(await page.locator(".source [aria-current]").textContent()).toContain(";QM2 D");
  expect(await page.locator(".qm-link").allTextContents()).toEqual(["Walking passage heading north"]);
});

test("on a phone the other filters unfold", async () => {
  const phone = await newPage({ viewport: PHONE });
  await visit(phone, `${url}/cave/9-1`);
  await button(phone, "Filters").click();
  await phone.getByLabel("Sort by").selectOption("Newest first");
  await expect.poll(async () => (await descriptions(phone))[0]).toBe("Walking passage heading north");
});

test("the cave list and a cave's table load under 200 kB of compressed script, and nothing from elsewhere", async () => {
  // A phone fetches the map's script only when the map is opened.
  const fresh = await newPage({ viewport: PHONE });
  const requested = new Set<string>();
  fresh.on("request", (request) => requested.add(request.url()));
  await visit(fresh, url);
  await visit(fresh, `${url}/cave/9-1`);
  expect([...requested].filter((address) => !address.startsWith(url))).toEqual([]);
  let bytes = 0;
  for (const address of requested) {
    if (new URL(address).pathname.endsWith(".js"))
      bytes += gzipSync(await (await fetch(address)).text()).length;
  }
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
});
