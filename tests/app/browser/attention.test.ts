import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { connect } from "../../../lib/store/database/client";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { addLead, parseLeadRequest } from "../../../lib/tracking/recording/add-lead";
import { newPage, PHONE } from "../../support/browser";
import { expedition } from "../../support/expedition";
import { writeFiles } from "../../support/repository";
import { button, faults, notice, ready, serveFiles, survey, visit } from "./site";

const PITCH = ";QM1 A rift.2 - Pitch with a strong draught";
const WINDOW = ";QM2 B rift.3 - Window above the bear skull";
const CRAWL = ";QM3 C rift.4 - Low wet crawl";
const rift = (...lines: string[]) => ({ "kettle/rift.svx": survey("rift", "2023.07.20", lines) });
const gallery = (...lines: string[]) => ({
  "kettle/gallery.svx": survey("gallery", "2024.08.02", [";QM1 A gallery.4 - Walking passage", ...lines]),
});
const cave = (...surveys: string[]) => ({
  "kettle/kettle.svx": `*begin kettle\n${surveys.map((name) => `*include ${name}\n`).join("")}*end kettle\n`,
});
const FILES = { ...cave("rift", "gallery"), ...rift(PITCH, WINDOW, CRAWL), ...gallery() };

async function open() {
  const site = await serveFiles(FILES);
  const page = await newPage({ viewport: PHONE, hasTouch: true });
  const get = async (route: string) => (await fetch(`${site.url}/api/${route}`)).json();
  const all = async () => (await get("qms?status=all")).qms;
  async function stored(words: string) {
    const { id } = (await all()).find(({ description }) => description.includes(words));
    return get(`qms/${id}`);
  }
  async function post(route: string, body: object) {
    const response = await fetch(`${site.url}/api/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ by: "Bo", ...body }),
    });
    expect(response.status).toBe(201);
  }
  const tick = async (words: string, fields = {}) =>
    post(`qms/${(await stored(words)).id}/events`, { type: "tick", outcome: "dead-end", ...fields });
  const waitsFor = (...reasons: string[]) =>
    expect
      .poll(async () => (await get("attention")).items.map(({ reason }) => reason).sort(), {
        timeout: 20_000,
      })
      .toEqual(reasons);
  const go = (path: string) => visit(page, site.url + path);
  return { ...site, page, all, stored, post, tick, waitsFor, go };
}

async function expectNoFaults(page: Page) {
  for (const [colorScheme, viewport] of [
    ["dark", { width: 1366, height: 768 }],
    ["light", PHONE],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    expect.soft(await faults(page)).toEqual([]);
  }
}

/** The first answer in a browser asks for a name. */
async function answerAsIda(page: Page, choice: string, about: string) {
  await button(page, `${choice}: ${about}`).tap();
  await page.getByLabel("Your name").fill("Ida");
  await page.getByRole("dialog").getByRole("button", { name: choice }).tap();
  await notice(page).waitFor();
}

test("a tick from a page that is out of date is a disagreement, and either side can be kept", async () => {
  const { page, path, stored, tick, waitsFor, go } = await open();
  await go("/attention");
  await page.getByText("Nothing needs a decision").waitFor();
  expect(await page.getByRole("link", { name: "Upkeep" }).innerText()).toBe("Upkeep");

  await go("/qms");
  await button(page, "Tick rift QM1").tap();
  await tick("Pitch", {
    outcome: "pushed",
    resolutionStation: "gallery.1",
    date: "2024-08-02",
    note: "Dropped it",
  });
  await page.getByLabel("Your name").fill("Ida");
  await page.getByLabel("Note").fill("Choked at the bottom");
  await button(page, "Dead end").tap();
  expect(await notice(page).textContent()).toContain("rift QM1 needs a decision");
  expect(await notice(page).textContent()).not.toContain("ticked off: dead end");
  await page.getByRole("link", { name: "Upkeep 1 needs attention" }).waitFor();
  await expectNoFaults(page);

  await tick("Window");
  writeFiles(path, rift(PITCH, WINDOW.replace(" - ", " gallery.2 "), CRAWL));
  await waitsFor("disagreement", "disagreement");
  await go("/qms?status=all");
  expect(await page.locator("tr", { hasText: "needs a decision" }).count()).toBe(2);
  const tops = await page
    .locator(".site-nav a")
    .evaluateAll((links) => links.map((link) => link.getBoundingClientRect().top));
  expect(new Set(tops).size).toBe(1);
  await page.getByRole("link", { name: "Upkeep 2 need attention" }).tap();
  await page.waitForURL("**/attention");
  await ready(page);
  expect(await page.locator("blockquote").allTextContents()).toEqual(["Dropped it", "Choked at the bottom"]);
  await expectNoFaults(page);
  await button(page, "Keep this: rift QM1, Pushed to gallery.1").tap();
  await notice(page).getByText("is settled: pushed").waitFor();
  const pitch = await stored("Pitch");
  expect(pitch).toMatchObject({ resolutionStation: "kettle.gallery.1", pending: "ready", attention: null });
  expect(pitch.events.at(-1)).toMatchObject({ by: "Ida", date: "2024-08-02", note: "Dropped it" });

  await go(`/qm/${(await stored("Window")).id}`);
  expect(await page.locator(".timeline").textContent()).toContain("That disagrees with another decision");
  await expectNoFaults(page);
  await button(page, "Keep this: rift QM2, Pushed to gallery.2").tap();
  await waitsFor();
  expect(await stored("Window")).toMatchObject({ outcome: "pushed", pending: null });
});

test("a doubtful match is the same lead or another", async () => {
  const { page, path, all, stored, tick, waitsFor, go } = await open();
  for (const words of ["Pitch", "Window", "crawl", "Walking"]) await tick(words, { note: `Saw ${words}` });
  writeFiles(path, {
    ...rift(";QM1 A rift.2 - Sandy dig", ";QM2 B rift.3 - High aven", ";QM7 C rift.4 - Tight squeeze"),
    "kettle/gallery.svx": survey("gallery", "2024.08.02", [";QM5 A gallery.4 - Boulder choke"]),
  });
  await waitsFor(...Array(4).fill("doubtful-match"), "stranded", "stranded");
  await go("/attention");
  await page.getByText(PITCH).waitFor();
  await expectNoFaults(page);

  await answerAsIda(page, "Still the same lead", "rift QM1");
  await button(page, "Another lead: rift QM2").tap();
  await notice(page).getByText("reopened").waitFor();
  await button(page, "Same lead: rift QM7").tap();
  await notice(page).getByText("has given its history to rift QM7").waitFor();
  await button(page, "Different leads: gallery QM5").tap();
  await waitsFor("stranded");
  expect(
    Object.fromEntries((await all()).map(({ description, status }) => [description, status])),
  ).toMatchObject({
    "Sandy dig": "completed",
    "High aven": "open",
    "Tight squeeze": "completed",
    "Boulder choke": "open",
  });
  await go(`/qm/${(await stored("Tight")).id}`);
  expect(await page.locator(".timeline").textContent()).toMatch(/Ida settled a question.*Saw crawl/);
});

test("of two leads added at one station, either or both are kept", async () => {
  const { page, env, all, post, waitsFor, go } = await open();
  const club = await expedition(FILES);
  for (const [station, description] of [
    ["1", "Aven"],
    ["2", "Bedding"],
    ["3", "Chimney"],
  ]) {
    const lead = { survey: "gallery", nearestStation: station, description };
    await post("qms", { ...lead, grade: "A" });
    await addLead(club.db, parseLeadRequest({ ...lead, grade: "C", by: "Wren" }));
  }
  const db = connect(env.DATABASE_URL);
  await restoreBackup(db, await makeBackup(club.db)).finally(() => db.$disconnect());
  await waitsFor(...Array(3).fill("doubtful-match"));
  await go("/attention");
  await expectNoFaults(page);

  await answerAsIda(page, "Keep only this", "gallery QM2, Grade A");
  const about = (words: string) => page.locator(".question", { hasText: words });
  await about("Bedding").getByRole("button", { name: "Grade C" }).tap();
  await about("Bedding").waitFor({ state: "detached" });
  await about("Chimney").getByRole("button", { name: "Keep both" }).tap();
  await page.getByText("Nothing needs a decision").waitFor();
  const waiting = (await all()).filter(({ pending }) => pending === "ready");
  expect(waiting.map(({ description, grade }) => `${description} ${grade}`).sort()).toEqual([
    "Aven A",
    "Bedding C",
    "Chimney A",
    "Chimney C",
  ]);
});

test("stranded work moves to a likely lead or to any other, or is let go", async () => {
  const { page, path, stored, post, tick, waitsFor, go } = await open();
  for (const words of ["Pitch", "Window", "crawl"]) await tick(words, { note: `Saw ${words}` });
  writeFiles(path, gallery(";QM2 B gallery.1 - Draughty pitch, strong echo"));
  await expect.poll(() => stored("echo").catch(() => null), { timeout: 20_000 }).toBeTruthy();
  await post("qms", { survey: "rift", nearestStation: "1", grade: "X", description: "Dripping aven" });
  writeFiles(path, cave("gallery"));
  rmSync(join(path, "kettle/rift.svx"));
  await waitsFor(...Array(4).fill("stranded"));

  await go("/write-back");
  expect(await page.getByRole("main").textContent()).toContain("4 leads need a decision");
  await expectNoFaults(page);
  await go(`/qm/${(await stored("Dripping")).id}`);
  await expectNoFaults(page);
  await answerAsIda(page, "Let it go", "rift QM4");
  expect(await stored("Dripping")).toMatchObject({ status: "removed", attention: null });

  await go("/write-back");
  expect(await page.getByRole("main").textContent()).not.toContain("up to date");
  await page.getByRole("link", { name: "See what needs attention" }).tap();
  await page.waitForURL("**/attention");
  await ready(page);
  const search = page.locator(".question", { hasText: "bear skull" }).getByLabel("Find another lead");
  await search.fill("gallery QM1");
  await search.press("Enter");
  await button(page, "Move here: from rift QM2 to gallery QM1").waitFor();
  await expectNoFaults(page);
  await button(page, "Move here: from rift QM2 to gallery QM1").tap();
  await notice(page).getByText("to gallery QM1").waitFor();
  await button(page, "Move here: from rift QM1 to gallery QM2").tap();
  await notice(page).getByText("to gallery QM2").waitFor();
  await button(page, "Let it go: rift QM3").tap();
  await page.getByText("Nothing needs a decision").waitFor();
  expect((await stored("Walking")).completion).toContain("Saw Window");
  expect((await stored("echo")).completion).toContain("Saw Pitch");
});

test("at 19:30 in Mexico, records bear the browser's day and not tomorrow", async () => {
  const { url, stored } = await open();
  const page = await newPage({ timezoneId: "America/Mexico_City" });
  await page.clock.setFixedTime("2031-03-15T01:30:00Z");
  await visit(page, `${url}/qm/${(await stored("Pitch")).id}`);
  await button(page, "Tick off").click();
  await page.getByLabel("Your name").fill("Ida");
  await button(page, "Dead end").click();
  await button(page, "Reopen").click();
  await page.getByRole("dialog").getByRole("button", { name: "Reopen" }).click();
  await button(page, "Tick off").waitFor();
  expect((await stored("Pitch")).events).toMatchObject([
    { type: "tick", date: "2031-03-14", day: "2031-03-14" },
    { type: "reopen", date: null, day: "2031-03-14" },
  ]);

  await button(page, "Add a lead").click();
  await page.getByLabel("Nearest station").fill("1");
  await page.getByRole("dialog").getByLabel("Grade").selectOption("B");
  await page.getByRole("dialog").getByLabel("Description").fill("Dripping aven");
  await button(page, "Add the lead").click();
  await page.getByText("Ida added this lead as grade B at rift.1").waitFor();
  expect(await page.locator(".timeline blockquote").textContent()).toBe("Dripping aven");
  expect((await stored("Dripping")).events).toMatchObject([{ type: "add", day: "2031-03-14" }]);
});
