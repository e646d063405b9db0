import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { LAPTOP, newPage, PHONE } from "../../support/browser";
import { hasCavern } from "../../support/tools";
import { button, faults, serveFiles, visit } from "./site";

const LEVELS = 8;
const LEGS = 12;

/** Galleries that cross above one another, 20 m apart, off one shaft. The lowest has the only A lead. */
function gallery(level: number) {
  const name = `level${level}`;
  return [
    `*equate shaft.${level} ${name}.0`,
    `*begin ${name}`,
    `*title "${level === LEVELS ? "Bear's <b>Den" : `Gallery number ${level}`}"`,
    ...Array.from({ length: LEGS }, (_, leg) => `${leg} ${leg + 1} 8 ${(level * 40 + leg * 12) % 360} 0`),
    `;QM1 ${level === LEVELS ? "A" : "C"} ${name}.${LEGS} - End of level ${level}`,
    `*end ${name}`,
  ];
}

const POT = [
  "*begin 1",
  "*fix shaft.0 0 0 1000",
  "*entrance shaft.0",
  "*begin shaft",
  ...Array.from({ length: LEVELS }, (_, level) => `${level} ${level + 1} 20 - down`),
  ";QM1 B shaft.0 - Slot by the entrance",
  "*end shaft",
  ...Array.from({ length: LEVELS }, (_, level) => gallery(level + 1)).flat(),
  "*end 1",
  "",
].join("\n");

const labels = (page: Page, kind: string) => page.locator(`.map-label[data-kind=${kind}]`);

/** Each label that touches another, a mark or a control, or is not wholly on the map. */
function clashes(page: Page) {
  return page.evaluate(() => {
    const others =
      ".map-label, .lead-pin, .map-pane :is(button, input), .map-compass, .leaflet-control, .lead-card";
    const map = document.querySelector(".map-canvas")!.getBoundingClientRect();
    return [...document.querySelectorAll(".map-label")].flatMap((label) => {
      const a = label.getBoundingClientRect();
      const touched = [...document.querySelectorAll(others)].filter((other) => {
        const b = other.getBoundingClientRect();
        return (
          other !== label && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
        );
      });
      const outside =
        Math.max(map.left - a.left, a.right - map.right, map.top - a.top, a.bottom - map.bottom) > 1;
      return touched.length > 0 || outside ? [label.textContent] : [];
    });
  });
}

/** How many pixels of passage are drawn at full strength. */
function strongPixels(page: Page) {
  return page.locator(".map-canvas canvas").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, index) => index % 4 === 3 && value > 200).length;
  });
}

async function zoom(page: Page, way: "in" | "out") {
  const before = await page.locator(".map-label").first().elementHandle();
  await button(page, `Zoom ${way}`).click();
  await before!.waitForElementState("hidden");
  await page.locator(".map-label").first().waitFor();
}

describe.skipIf(!hasCavern)("finding one's way on the map", () => {
  let server: Awaited<ReturnType<typeof serveFiles>>;
  beforeAll(async () => {
    server = await serveFiles({ "all.svx": "*include caves-9/1/1\n", "caves-9/1/1.svx": POT });
  });

  test.each([PHONE, LAPTOP])(
    "%o: names never overlap, levels fade, and a search goes there",
    async (viewport) => {
      const page = await newPage({ viewport });
      await visit(page, `${server.url}/cave/9-1?show=map`);
      await labels(page, "passage").getByText("Gallery number 1").waitFor();
      await labels(page, "entrance").getByText("shaft.0").waitFor();
      for (const way of ["out", "in", "in", "in", "in"] as const) {
        await expect.poll(() => clashes(page)).toEqual([]);
        await zoom(page, way);
      }
      await labels(page, "station").first().waitFor();
      await expect.poll(() => clashes(page)).toEqual([]);

      await page.getByRole("button", { name: /depth range/ }).click();
      await button(page, "All of it").click();
      const whole = await strongPixels(page);
      await page.getByRole("slider", { name: "To depth" }).fill("35");
      await page.getByRole("slider", { name: "To depth" }).press("ArrowLeft");
      await page.locator(".depth-sliders").getByText("30 m").waitFor();
      await expect.poll(() => strongPixels(page)).toBeLessThan(whole / 4);
      expect(await strongPixels(page)).toBeGreaterThan(whole / 20);
      await expect
        .poll(() => page.locator(".map-label[data-kind=passage]:not([data-faded])").allTextContents())
        .toContain("Gallery number 1");
      await page
        .locator(".map-label[data-faded]")
        .getByText(/^Gallery number [2-7]/)
        .first()
        .waitFor();
      expect(await page.locator(".lead-pin").count()).toBe(LEVELS + 1);
      expect(await page.locator(".lead-pin[data-faded]").count()).toBe(LEVELS - 1);
      await page.locator(".lead-pin[data-grade=A][data-faded]").click();
      await page.getByRole("region", { name: "Chosen lead" }).getByText("End of level 8").waitFor();
      await expect.poll(() => clashes(page)).toEqual([]);
      expect(await faults(page)).toEqual([]);
      await button(page, "Close").click();

      const search = page.getByRole("combobox", { name: "Find a passage or station" });
      await search.fill("level");
      await page
        .getByRole("option", { name: /^Gallery number/ })
        .first()
        .waitFor();
      expect(await faults(page)).toEqual([]);
      await search.fill("bears");
      await page.getByRole("option", { name: /^Bear's <b>Den 96.m of passage/ }).click();
      await labels(page, "found").getByText("Bear's <b>Den").waitFor();
      await expect
        .poll(async () => (await page.locator(".found-line").getAttribute("d"))?.match(/M/g)?.length)
        .toBe(LEGS);

      await search.fill("level7.1");
      await page.getByRole("option", { name: /^level7.10 station at depth 140 m/ }).waitFor();
      await search.press("ArrowDown");
      await search.press("Enter");
      await page.locator(".map-label[data-kind=found]:not([data-faded])").getByText("level7.10").waitFor();
      const ring = (await page.locator(".found-station").boundingBox())!;
      const map = (await page.locator(".map-canvas").boundingBox())!;
      expect(Math.abs(ring.x + ring.width / 2 - map.x - map.width / 2)).toBeLessThan(30);
      expect(Math.abs(ring.y + ring.height / 2 - map.y - map.height / 2)).toBeLessThan(30);
      await expect.poll(() => clashes(page)).toEqual([]);

      await search.fill("nowhere");
      await page.getByText("No passage or station on this map has that name.").waitFor();
      await button(page, "Forget this place").click();
      await page.locator(".found-station").waitFor({ state: "detached" });
      await button(page, "All levels").click();
      await expect.poll(() => page.locator("[data-faded]").count()).toBe(0);
    },
  );

  test("names are fetched only when wanted, and are kept until they change", async () => {
    const page = await newPage({ viewport: PHONE });
    const requested: string[] = [];
    page.on("request", (request) => requested.push(new URL(request.url()).pathname));
    await visit(page, `${server.url}/map`);
    await labels(page, "cave-with-leads").getByText("9-1").waitFor();
    expect(requested).not.toContain("/api/map/stations");
    const stations = page.waitForResponse(/api\/map\/stations/);
    await page.getByRole("combobox", { name: "Find a passage or station" }).focus();
    expect((await stations).headers()["cache-control"]).toMatch(/^private.*immutable/);

    const address = `${server.url}/api/map/passages`;
    const headers = { "If-None-Match": (await fetch(address)).headers.get("etag")! };
    expect((await fetch(address, { headers })).status).toBe(304);
    writeFileSync(join(server.path, "caves-9/1/1.svx"), POT.replace("Gallery number 1", "Top Shelf"));
    await expect
      .poll(async () => (await fetch(address, { headers })).text(), { timeout: 20_000 })
      .toContain("Top Shelf");
    for (const survey of ["", "none", "%00"])
      expect((await fetch(`${server.url}/api/map/passage?survey=${survey}`)).status).toBe(404);
  });
});
