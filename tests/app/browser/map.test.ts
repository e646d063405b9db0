import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { LAPTOP, newPage, PHONE } from "../../support/browser";
import { hasCavern } from "../../support/tools";
import { button, descriptions, faults, serveFiles, visit, WITHOUT_CAVERN } from "./site";

const POT = [
  "*begin 1",
  "*fix way.1 0 0 1000",
  "*entrance way.1",
  "*begin way",
  "1 2 100 0 0",
  "2 3 40 - down",
  "3 4 100 90 0",
  "4 5 60 180 0",
  ";QM1 A way.2 - Draughting <b>slot</b>",
  ";QM2 X way.5 - Far aven",
  ";QM3 B way.99 - Lost lead",
  ...Array.from({ length: 55 }, (_, index) => `;QM${index + 4} C way.4 - Tube ${index + 1}`),
  "*end way",
  "*end 1",
  "",
].join("\n");

const pin = (page: Page, grade: string) => page.locator(`.lead-pin[data-grade=${grade}]:not(.chosen)`);
const card = (page: Page) => page.getByRole("region", { name: "Chosen lead" });
const chosenRow = (page: Page) => page.locator("tr[aria-current] .qm-link").textContent();
const param = (page: Page, name: string) => new URL(page.url()).searchParams.get(name);

async function placeOf(page: Page, grade: string) {
  return (await pin(page, grade).boundingBox()) ?? { x: NaN, y: NaN };
}

describe.skipIf(!hasCavern)("with geometry", () => {
  let url: string;
  let page: Page;

  beforeAll(async () => {
    ({ url } = await serveFiles({ "all.svx": "*include caves-9/1/1\n", "caves-9/1/1.svx": POT }));
    page = await newPage();
    await visit(page, `${url}/cave/9-1`);
    await pin(page, "A").waitFor();
  });

  test("a lead chosen on the map shows on its page of the table, with its route, and after a reload", async () => {
    await page.getByText("1 not on the map").waitFor();
    expect(await descriptions(page)).not.toContain("Far aven");
    await pin(page, "X").click();
    expect(await chosenRow(page)).toBe("Far aven");
    await page.waitForURL(/page=2/);
    await page.reload();
    await card(page)
      .getByText(/300.m in, 40.m down/)
      .waitFor();
    expect(await page.locator(".route-line").getAttribute("d")).toMatch(/^M[^L]+(L[^L]+){3}$/);
    expect(await chosenRow(page)).toBe("Far aven");
  });

  test("a lead chosen in the table by keyboard shows on the map, until a filter hides it", async () => {
    await visit(page, `${url}/cave/9-1`);
    await button(page, "Show way QM1 on the map").press("Enter");
    await card(page).getByRole("link", { name: "Draughting <b>slot</b>" }).waitFor();
    await page.locator(".route-line").waitFor({ state: "attached" });
    expect(await page.locator(".lead-pin.chosen").textContent()).toBe("A");
    expect(await button(page, "Show way QM3 on the map").count()).toBe(0);
    await page.getByRole("button", { name: /^Grade B/ }).click();
    await page.getByText("no longer matches the filters").waitFor();
    expect(await page.locator(".route-line").count()).toBe(0);
  });

  test("leads on one station can each be picked, and picks outlast filters and pages", async () => {
    await visit(page, `${url}/map`);
    await pin(page, "C").click();
    await page.getByLabel("55 leads here").selectOption({ index: 54 });
    await expect.poll(() => chosenRow(page)).toBe("Tube 55");
    await button(page, "Pick for a trip").click();
    await page.waitForURL(/pick=/);
    const first = param(page, "lead");
    await visit(page, url + (await page.getByRole("link", { name: "Previous" }).getAttribute("href")));
    await page.getByRole("button", { name: /^Grade A/ }).click();
    await pin(page, "C").waitFor({ state: "detached" });
    await page.getByLabel("Pick way QM1 for a trip").check();
    await page.waitForURL(/pick=[^&]+,/);
    await page.getByRole("link", { name: "Clear the filters" }).click();
    await page.locator(".lead-pin[data-grade=C][data-picked]").waitFor();
    await page.getByText("2 picked").waitFor();
    const { qms } = await (await fetch(`${url}/api/qms?grade=A`)).json();
    expect(await page.getByRole("link", { name: "Trip sheet" }).getAttribute("href")).toBe(
      `/trip?pick=${first},${qms[0].id}`,
    );
    await button(page, "Clear").click();
    await expect.poll(() => param(page, "pick")).toBeNull();
  });

  test("an elevation shows depth, from the side that is chosen", async () => {
    await visit(page, `${url}/cave/9-1`);
    await button(page, "Elevation").click();
    await page.getByLabel("Facing").selectOption("south");
    await page.waitForURL(/view=south/);
    await page.reload();
    const [high, low] = [await placeOf(page, "A"), await placeOf(page, "C")];
    expect((low.y - high.y) / (high.x - low.x)).toBeCloseTo(0.4, 1);
  });

  test("the browser keeps a plan of the current version, and no other", async () => {
    const fresh = await newPage();
    const answer = fresh.waitForResponse(/api\/map\/plan/);
    await visit(fresh, `${url}/cave/9-1`);
    expect((await answer).headers()["cache-control"]).toMatch(/^private.*immutable/);
    expect((await fetch(`${url}/api/map/plan?v=old`)).headers.get("cache-control")).toBe("no-store");
    for (const path of ["plan?of=none", "plan?of=%00", "leads/none"])
      expect((await fetch(`${url}/api/map/${path}`)).status).toBe(404);
  });

  test("a phone fetches the map only when asked, and fingers pan and pinch it", async () => {
    const phone = await newPage({ viewport: PHONE, hasTouch: true, isMobile: true });
    const requested: string[] = [];
    phone.on("request", (request) => requested.push(request.url()));
    await visit(phone, `${url}/cave/9-1`);
    expect(requested.filter((address) => address.includes("/api/map"))).toEqual([]);
    await button(phone, "Map").tap();
    const spread = async () => (await placeOf(phone, "C")).x - (await placeOf(phone, "A")).x;
    const [start, wide] = [await placeOf(phone, "A"), await spread()];
    const device = await phone.context().newCDPSession(phone);
    async function touch(fingersAt: (step: number) => number[]) {
      for (let step = 0; step <= 8; step++) {
        const touchPoints = fingersAt(step).map((x, id) => ({ x, y: 420, id }));
        await device.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await touch((step) => [60 + step * 10, 300 - step * 10]);
    await expect.poll(spread).toBeLessThan(wide * 0.6);
    await phone.locator(".leaflet-zoom-anim").waitFor({ state: "detached" });
    await button(phone, "All of it").tap();
    await expect.poll(spread).toBeCloseTo(wide, -1);
    await touch((step) => [150 + step * 5]);
    await expect.poll(async () => (await placeOf(phone, "A")).x).toBeGreaterThan(start.x + 15);
    expect(requested.filter((address) => !address.startsWith(url))).toEqual([]);
  });

  test.each([
    ["light", PHONE],
    ["dark", LAPTOP],
  ] as const)("%s, %o: no axe violation, sideways scroll or small target", async (colorScheme, viewport) => {
    const fresh = await newPage({ colorScheme, viewport });
    await visit(fresh, `${url}/cave/9-1?view=east`);
    await fresh.getByLabel("Pick way QM4 for a trip").check();
    expect(await faults(fresh)).toEqual([]);
    await button(fresh, "Show way QM4 on the map").click();
    await fresh.getByLabel("55 leads here").waitFor();
    expect(await faults(fresh)).toEqual([]);
  });

  test("a lead ticked on the map leaves it", async () => {
    await visit(page, `${url}/cave/9-1`);
    await pin(page, "A").click();
    await button(page, "Tick").click();
    await page.getByLabel("Your name").fill("Ida");
    await button(page, "Dead end").click();
    await pin(page, "A").waitFor({ state: "detached" });
    expect(await descriptions(page)).not.toContain("Draughting <b>slot</b>");
  });
});

test("without geometry the list works, and says why there is no map", async () => {
  const { url } = await serveFiles({ "pot.svx": POT }, WITHOUT_CAVERN);
  const page = await newPage();
  await visit(page, `${url}/map`);
  await page.getByText(/No map yet.*QMTRACK_CAVERN points at no program/).waitFor();
  await page.getByLabel("Pick way QM1 for a trip").check();
  await page.getByText("1 picked").waitFor();
});
