import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { LINE_STYLES } from "../../../lib/output/drawing/picture-style";
import { newPage, PHONE } from "../../support/browser";
import { hasCavern } from "../../support/tools";
import { button, faults, serveFiles, survey, visit } from "./site";

const SIGNED_IN = { Authorization: "Bearer wet socks" };
const RIFT = [";QM1 A rift.4 - Pitch", ";QM2 B rift.2 -", ";QM3 C rift.99 - Somewhere unknown"];
const FILES = {
  "pot.svx":
    "*begin pot\n*entrance rift.1\n*equate rift.4 beyond.1\n*include rift\n*include beyond\n*end pot\n",
  "rift.svx": survey("rift", "2023.07.20", RIFT),
  "beyond.svx": survey("beyond", "2024.07.20", []).replace("1 2 5 0 0", "1 2 9 100 0"),
};

describe.skipIf(!hasCavern)("pictures of leads", () => {
  let site;
  let ids;
  const ask = (address) => fetch(site.url + address, { headers: SIGNED_IN });
  const phone = () => newPage({ viewport: PHONE, extraHTTPHeaders: SIGNED_IN });
  const sourceOf = (image) =>
    image.and(image.page().locator("[src*='picture.svg']")).first().getAttribute("src");

  beforeAll(async () => {
    site = await serveFiles(FILES, { QMTRACK_PASSPHRASE: "wet socks" });
    ids = (await (await ask("/api/qms?sort=name")).json()).qms.map(({ id }) => id);
  }, 120_000);

  test("are in the list, on the lead's page, the trip sheet and the review page", async () => {
    const page = await phone();
    await visit(page, `${site.url}/qms?sort=name`);
    const thumbnails = page.getByRole("img", { name: /^Centreline around rift\.[24]$/ });
    expect(await page.locator(".thumbnail").count()).toBe(2);
    await sourceOf(thumbnails.last());
    await thumbnails.last().scrollIntoViewIfNeeded();
    await thumbnails.last().evaluate((image: HTMLImageElement) => image.decode());
    expect(await faults(page)).toEqual([]);

    await visit(page, `${site.url}/qm/${ids[1]}`);
    const large = page.getByRole("img", { name: /^Plan around the lead, \d+ m across/ });
    expect(await large.locator("text").allTextContents()).toContain("rift.2");
    expect(await faults(page)).toEqual([]);

    await visit(page, `${site.url}/trip?pick=${ids}`);
    expect(await page.locator(".trip-pictures .trip-number").allTextContents()).toEqual(["1", "2"]);

    await visit(page, `${site.url}/review`);
    const source = await sourceOf(page.getByRole("img", { name: /with beyond picked out/ }));
    const { colour } = LINE_STYLES["highlighted-leg"];
    expect(await (await ask(source)).text()).toContain(colour);
    expect(await (await ask(`/qm/${ids[0]}/picture.svg`)).text()).not.toContain(colour);
    expect(await faults(page)).toEqual([]);
  });

  test("are on a phone that has no connection", async () => {
    const page = await phone();
    await page.goto(`${site.url}/field`);
    await page.getByLabel("Every cave").check();
    await button(page, "Keep on this phone").click();
    await page.locator("#leads li").first().waitFor();
    await page.context().setOffline(true);
    expect(await page.locator("#leads svg").count()).toBe(1);
    await page.getByRole("link", { name: "More about rift QM1" }).click();
    await page.locator(".picture text", { hasText: "rift.4" }).waitFor();
    expect(await faults(page)).toEqual([]);
  });

  test("are guarded, and refuse what is wrongly asked", async () => {
    const address = `/qm/${ids[0]}/picture.svg`;
    const stranger = await fetch(site.url + address, { redirect: "manual" });
    expect(stranger.ok).toBe(false);
    const wrong = [`${address}?size=huge`, `${address}?show=all`];
    const missing = [
      `/qm/${ids[2]}/picture.svg`,
      `/qm/${ids[1]}/picture.svg?show=suggestion`,
      "/qm/no/picture.svg",
    ];
    const statuses = await Promise.all([...wrong, ...missing].map(async (each) => (await ask(each)).status));
    expect(statuses).toEqual([400, 400, 404, 404, 404]);
  });

  test("are kept by a browser until the survey changes", async () => {
    const page = await phone();
    const current = async () => {
      await visit(page, `${site.url}/qms?sort=name`);
      return sourceOf(page.locator(".thumbnail"));
    };
    const caching = async (address) => (await ask(address)).headers.get("cache-control");
    const before = await current();
    expect(await caching(before)).toMatch(/^private, max-age/);
    writeFileSync(join(site.path, "rift.svx"), FILES["rift.svx"].replace("2 3 5", "2 3 7"));
    await vi.waitUntil(async () => (await caching(before)) === "no-store", {
      timeout: 30_000,
      interval: 300,
    });
    expect(await current()).not.toBe(before);
  });
});
