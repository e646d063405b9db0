import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { unpackPlan } from "../../../lib/model/geometry/plan-codec";
import { newPage } from "../../support/browser";
import { filesIn } from "../../support/repository";
import { hasTherion } from "../../support/tools";
import { descriptions, faults, serveFiles, visit } from "./site";

let server;
let ticked;
const get = (path) => fetch(server.url + path);
const json = async (path) => (await get(path)).json();

// The river starts as a cave of its own, is ticked there, and then becomes part of the system.
beforeAll(async () => {
  server = await serveFiles({
    ...filesIn("tests/fixtures/cases/one-system"),
    "qmtrack.json": '{ "caves": { "main-drain": { "surveys": ["massif.big.river"] } } }',
  });
  [ticked] = (await json("/api/qms?cave=main-drain")).qms;
  const body = JSON.stringify({ type: "tick", outcome: "dead-end", by: "Wren" });
  await fetch(`${server.url}/api/qms/${ticked.id}/events`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
  rmSync(join(server.path, "qmtrack.json"));
  await vi.waitUntil(async () => (await json(`/api/qms/${ticked.id}`)).cave === "big", 20_000);
});

test("a QM that changes cave keeps its id and tick, and the old addresses lead to the system", async () => {
  expect(await json(`/api/qms/${ticked.id}`)).toMatchObject({ system: "big", status: "completed" });
  expect((await json("/api/qms?cave=main-drain&status=completed")).qms).toMatchObject([{ id: ticked.id }]);
  for (const old of ["main-drain", "unsorted"])
    expect(await (await get(`/cave/${old}`)).text()).toContain("<h1>Big System</h1>");
});

test("a system's id filters the API and the exports", async () => {
  const { total, qms } = await json("/api/qms?cave=big&status=all");
  expect([total, ...new Set(qms.map(({ system }) => system))]).toEqual([6, "big"]);
  expect((await json("/api/qms?cave=small")).qms).toMatchObject([{ system: null }]);
  expect((await json("/api/qms?cave=e1")).total).toBe(1);
  for (const path of [
    "/qms.csv?cave=big",
    "/cave/big/qm.csv",
    "/cave/big/qm.html",
    "/cave/big/offline.html",
  ]) {
    const text = await (await get(path)).text();
    expect([path, text.includes("way on in e4"), text.includes("way on in small")]).toEqual([
      path,
      true,
      false,
    ]);
  }
  expect(await (await get("/cave/big/qm.html")).text()).toContain("<title>Big System: QM list");
});

test.skipIf(!hasTherion)("its map has the passage and leads of all its caves, and of no other", async () => {
  await expect.poll(async () => (await json("/api/map/leads?of=big")).leads.length).toBe(5);
  const { entrances } = unpackPlan(await json("/api/map/plan?of=big"));
  expect(entrances.map(({ cave }) => cave).sort()).toEqual(["e1", "e2", "e3", "e4"]);
});

test.each([360, 1366])("at %i px the home page groups its caves, and leads to its page", async (width) => {
  const page = await newPage({ viewport: { width, height: 900 } });
  await visit(page, server.url);
  expect(await page.locator("main :is(h2, h3)").allTextContents()).toEqual([
    "Big System",
    ...["Top entrance", "Second entrance", "Third entrance", "Low entrance"],
    "Other caves",
    "Small Pot",
  ]);
  expect(await faults(page)).toEqual([]);
  await visit(page, server.url + (await page.getByRole("link", { name: "Big System" }).getAttribute("href")));
  expect(await descriptions(page)).toHaveLength(5);
  expect(await faults(page)).toEqual([]);
  await page.getByText("A system of 4 caves").click();
  await page.locator(".system-caves").getByRole("link", { name: "Low entrance" }).click();
  await page.getByText("Part of Big System").waitFor();
});
