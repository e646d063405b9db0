import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { DEMO, filesIn, tempFolder } from "../../support/repository";
import { button, faults, serveFiles, survey, visit, WITHOUT_CAVERN } from "./site";

async function qmsAt(url, query) {
  return (await (await fetch(`${url}/api/qms?${query}`)).json()).qms;
}

/** Downloads a cave's copy, and opens it from the disk of a phone that has no network. */
async function openCopy(url, cave, options = {}) {
  const online = await newPage();
  await online.setContent(`<a href="${url}/cave/${cave}/offline.html">Copy</a>`);
  const [download] = await Promise.all([online.waitForEvent("download"), online.click("a")]);
  const file = join(tempFolder(), download.suggestedFilename());
  await download.saveAs(file);

  const page = await newPage({ viewport: PHONE, offline: true, hasTouch: true, ...options });
  const trouble = [];
  page.on("request", (request) => request.url() !== pathToFileURL(file).href && trouble.push(request.url()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  await page.goto(pathToFileURL(file).href);
  const listed = () => page.locator("#leads li:visible .description").allTextContents();
  return { page, file, trouble, listed };
}

describe("the demo", () => {
  let url;
  let routed;

  beforeAll(async () => {
    ({ url } = await serveFiles(filesIn(DEMO)));
    // Positions follow the QMs.
    const findRouted = async () => (routed = (await qmsAt(url, "cave=4810-1")).filter((qm) => qm.route));
    await vi.waitUntil(async () => (await findRouted()).length > 0, { timeout: 30_000, interval: 200 });
  });

  test("a trip sheet numbers its leads from the nearest, prints on one sheet of A4, and lets a lead be dropped", async () => {
    const picked = routed.slice(0, 4);
    const inOrder = picked.toSorted((a, b) => a.route.length - b.route.length);
    const page = await newPage({ viewport: PHONE });
    await visit(page, `${url}/trip?pick=${picked.map(({ id }) => id)}`);
    const described = () => page.locator(".trip-description").allTextContents();
    expect(await described()).toEqual(inOrder.map((qm) => qm.description));
    const plan = page.getByRole("img", { name: "Plan", exact: true });
    expect(await plan.locator(".lead-label").allTextContents()).toEqual(["1", "2", "3", "4"]);
    expect(await page.locator(".lead-facts").first().textContent()).toContain(
      `${Math.round(inOrder[0].route.length)}\u00a0m in`,
    );
    expect(await page.locator(".trip-ways li").count()).toBe(4);
    expect(await faults(page)).toEqual([]);

    const pageSizes = async () =>
      (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/MediaBox \[0 0 \d+/g);
    const A4 = expect.stringMatching(/ 59[45]$/);
    expect(await pageSizes()).toEqual([A4, A4]);
    await page.getByLabel("With a picture of each lead").uncheck();
    expect(await pageSizes()).toEqual([A4]);

    await page.getByRole("link", { name: "Drop lead 1" }).click();
    await page.waitForURL((address) => !address.search.includes(inOrder[0].id));
    await expect.poll(described).toEqual(inOrder.slice(1).map((qm) => qm.description));
  });

  test("a sheet takes several caves, and says what is completed, unknown, too many or missing", async () => {
    const [done] = await qmsAt(url, "cave=4810-1&status=completed");
    const [elsewhere] = await qmsAt(url, "cave=4810-2");
    const unknown = Array.from({ length: 20 }, (_, index) => `<i>${index}`);
    const page = await newPage();
    await visit(page, `${url}/trip?pick=${[done.id, done.id, elsewhere.id, ...unknown]}`);
    expect(await page.getByRole("img", { name: "Plan", exact: true }).count()).toBe(2);
    const text = await page.locator("main").textContent();
    for (const said of ["No longer open", "18 picked leads could not be found: <i>0,", "the other 2"])
      expect(text).toContain(said);
    await visit(page, `${url}/trip`);
    expect(await page.locator(".empty").textContent()).toContain("pick up to 20 leads");
  });

  test("the offline copy's plan follows the filters, pans, pinches and draws the way to a tapped lead", async () => {
    const { page, file, trouble, listed } = await openCopy(url, "4810-1");
    expect(file).toMatch(/4810-1-offline-\d{4}-\d\d-\d\d\.html$/);
    const [{ description }] = routed;
    await page.getByLabel("Search").fill(description);
    expect(await listed()).toEqual([description]);

    const { x, y, width, height } = await page.locator(".mark:visible").boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    expect(await page.locator("#chosen .description").allTextContents()).toEqual([description]);
    expect(await page.locator("#way").evaluate((way) => way.getTotalLength())).toBeGreaterThan(0);

    const view = async () => (await page.locator("#plan").getAttribute("viewBox")).split(" ").map(Number);
    const touch = await page.context().newCDPSession(page);
    async function swipe(from, to) {
      for (const [type, xs] of [
        ["touchStart", from],
        ["touchMove", to],
        ["touchEnd", []],
      ])
        await touch.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: xs.map((x, id) => ({ x, y: 300, id })),
        });
    }
    const [left, , span] = await view();
    await swipe([100], [200]);
    await expect.poll(async () => (await view())[0]).toBeLessThan(left);
    await swipe([140, 200], [110, 230]);
    await expect.poll(async () => span / (await view())[2]).toBeCloseTo(2);
    await button(page, "Show all the cave").click();
    expect((await view())[2]).toBeCloseTo(span);
    expect(trouble).toEqual([]);
    expect(await faults(page)).toEqual([]);
  });

  test("the offline copy shows its list and plan where no script runs", async () => {
    const { page, listed } = await openCopy(url, "4810-1", { javaScriptEnabled: false });
    expect(await listed()).toHaveLength((await qmsAt(url, "cave=4810-1&status=all")).length);
    expect(await page.locator(".mark:visible").count()).toBeGreaterThanOrEqual(routed.length);
    expect(await page.locator("form").isVisible()).toBe(false);
  });
});

test("the offline copy of a cave with no plan searches and filters, and keeps text as text", async () => {
  const odd = "</script><img src=x> <!-- crawl";
  const { url } = await serveFiles(
    {
      "caves-9/1/1.svx": "*begin 1\n*include rift\n*include gallery\n*end 1\n",
      "caves-9/1/rift.svx": survey("rift", "2023.07.20", [
        ";QM1 A rift.2 - Höhlenbär skull",
        ";QM2 C rift.1 rift.1 Alcove",
      ]),
      "caves-9/1/gallery.svx": survey("gallery", "2024.08.02", [`;QM1 B gallery.4 - ${odd}`]),
    },
    WITHOUT_CAVERN,
  );
  const { page, trouble, listed } = await openCopy(url, "9-1");
  expect(await page.locator("header").textContent()).toMatch(/made \d{4}-.*No plan/);
  expect(await listed()).toEqual(["Höhlenbär skull", odd]);
  await page.getByLabel("Search").fill("HOHLENBAR");
  expect(await listed()).toEqual(["Höhlenbär skull"]);
  await page.getByLabel("Search").fill("");
  for (const [name, label, expected] of [
    ["grade", "B", odd],
    ["status", "Completed", "Alcove"],
    ["survey", "1.gallery", odd],
    ["year", "2023", "Höhlenbär skull"],
  ]) {
    await page.selectOption(`[name=${name}]`, { label });
    expect(await listed()).toEqual([expected]);
    await page.selectOption(`[name=${name}]`, { index: 0 });
  }
  expect(trouble).toEqual([]);
});
