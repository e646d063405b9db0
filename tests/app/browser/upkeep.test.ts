import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { writeFiles } from "../../support/repository";
import { button, descriptions, faults, notice, ready, serveFiles, survey, visit } from "./site";

const RIFT = survey("rift", "2023.07.20", [
  ";QM1 A rift.2 - Pitch with a strong draught",
  ";QM2 B rift.3 - Window on the left",
  ";QM3 C rift.1 - Low crawl",
]);

/** In each cave, later surveys leave from the stations of QMs. */
const FILES = {
  "all.svx": "*include caves-9/1/1\n*include caves-9/2/2\n",
  "caves-9/1/1.svx":
    "*begin 1\n*include rift\n*include pitch\n*include window\n*equate rift.2 pitch.1\n*equate rift.3 window.1\n*end 1\n",
  "caves-9/1/rift.svx": RIFT,
  "caves-9/1/pitch.svx": survey("pitch", "2024.08.02", ["; At station 4 a tube heads north (QM B)."]),
  "caves-9/1/window.svx": survey("window", "2024.08", []),
  "caves-9/2/2.svx": "*begin 2\n*include maze\n*include tube\n*equate maze.4 tube.1\n*end 2\n",
  "caves-9/2/maze.svx": survey("maze", "2022.08.01", [
    ";QM1 C maze.4 - Side tube",
    ";QM2 D maze.2 maybe Dig",
  ]),
  "caves-9/2/tube.svx": survey("tube", "2022.08.05", []),
};

async function open(path: string) {
  const site = await serveFiles(FILES);
  const page = await newPage({ viewport: PHONE, hasTouch: true });
  await visit(page, site.url + path);
  async function stored(description: string) {
    const { qms } = await (await fetch(`${site.url}/api/qms?status=all`)).json();
    return qms.find((qm) => qm.description === description);
  }
  return { ...site, page, stored };
}

function leads(page: Page) {
  return page.locator("main .qm-link").allTextContents();
}

test("a suggestion is accepted or dismissed in one tap, and either can be undone", async () => {
  const { page, url, stored } = await open("/cave/9-1");
  expect(await page.locator("tr", { hasText: "probably pushed" }).count()).toBe(2);
  await page.getByRole("link", { name: "Upkeep" }).tap();
  await page.getByRole("link", { name: "9-1 2" }).tap();
  await page.waitForURL(/cave=9-1/);
  await ready(page);
  expect(await leads(page)).toEqual(["Pitch with a strong draught", "Window on the left"]);
  expect(await faults(page)).toEqual([]);

  await button(page, "Accept rift QM1 as pushed").tap();
  await page.getByLabel("Your name").fill("Ida");
  expect(await faults(page)).toEqual([]);
  await button(page, "Tick off").tap();
  await expect.poll(() => leads(page)).toEqual(["Window on the left"]);
  const accepted = await stored("Pitch with a strong draught");
  expect(accepted).toMatchObject({ outcome: "pushed", resolutionStation: "1.pitch.1" });

  await button(page, "Dismiss the suggestion for rift QM2").tap();
  await page.getByText("Nothing to review in this cave").waitFor();
  expect(await stored("Window on the left")).toMatchObject({ status: "open", suggestion: null });
  await button(page, "Undo").tap();
  await button(page, "Accept rift QM2 as pushed").tap();
  await notice(page).getByText("ticked off: pushed").waitFor();

  await visit(page, `${url}/qm/${(await stored("Side tube")).id}`);
  expect(await page.getByRole("main").textContent()).toContain("Probably pushed to tube.1");
  expect(await faults(page)).toEqual([]);
  await button(page, "Dismiss the suggestion for maze QM1").tap();
  await page.getByText("Ida dismissed the suggestion that it was pushed to 2.tube.1").waitFor();
});

test("a lead is added from a cave's page or from a mention, and can be taken back", async () => {
  const { page, url, stored } = await open("/cave/9-1");
  const station = page.getByLabel("Nearest station");
  await button(page, "Add a lead").tap();
  await page.getByLabel("Your name").fill("Ida");
  await page.getByRole("dialog").getByRole("combobox", { name: "Survey" }).fill("rif");
  await page.getByRole("option", { name: "1.rift", exact: true }).tap();
  await station.fill("99");
  await page.getByRole("dialog").getByLabel("Grade").selectOption("B");
  await page.getByRole("dialog").getByLabel("Description").fill("Aven <b>dripping</b>");
  await button(page, "Add the lead").tap();
  await page.getByText('the station "99" is not in this survey').waitFor();
  await station.fill("4");
  const offered = page.getByRole("listbox", { name: "Stations" }).getByRole("option");
  await expect.poll(() => offered.allTextContents()).toEqual(["1.rift.4"]);
  expect(await faults(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await button(page, "Add the lead").tap();
  await page.getByText("This lead is not in the survey files yet").waitFor();
  expect(await stored("Aven <b>dripping</b>")).toMatchObject({
    name: "QM4",
    grade: "B",
    nearestStation: "1.rift.4",
  });

  await ready(page);
  await button(page, "Undo Ida's add").tap();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).tap();
  await page.getByText("removed before it reached the files").waitFor();

  await visit(page, `${url}/unlisted`);
  expect(await page.getByRole("main").textContent()).toContain("a tube heads north");
  expect(await faults(page)).toEqual([]);
  await page.getByRole("button", { name: "Make it a lead" }).tap();
  expect(await page.getByLabel("Description").inputValue()).toContain("a tube heads north");
  await station.fill("pitch.4");
  await button(page, "Add the lead").tap();
  await page.getByText("No possible leads").waitFor();
});

test("what waits is supplied, the patch is downloaded and applied, and the marks go", async () => {
  const { page, url, path, stored } = await open("/cave/9-1");
  const post = (route: string, body: object) =>
    fetch(`${url}/api/qms${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ by: "Bo", ...body }),
    });
  await post(`/${(await stored("Low crawl")).id}/events`, { type: "tick", outcome: "dead-end" });
  await post(`/${(await stored("Window on the left")).id}/events`, { type: "tick", note: "Roomy" });
  await post("", { survey: "rift", nearestStation: "rift.4", grade: "X", description: "High aven" });
  // Nobody touches the page: it follows by itself.
  await page.locator("tr", { hasText: "High aven" }).getByText("not in the files yet").waitFor();
  expect(await descriptions(page)).not.toContain("Low crawl");

  writeFiles(path, { "caves-9/1/rift.svx": RIFT.replace("Low crawl", "Low crawl, wet") });
  await expect.poll(async () => (await stored("Low crawl, wet"))?.pending).toBe("line-changed");
  await visit(page, `${url}/write-back`);
  await page.getByRole("heading", { name: "1 change to 1 file" }).waitFor();
  expect(await faults(page)).toEqual([]);
  await button(page, "Give the station for rift QM2").tap();
  await page.getByLabel("Your name").fill("Ida");
  await page.getByLabel("Resolution station").fill("window.1");
  await button(page, "Pushed").tap();
  expect(await notice(page).textContent()).not.toContain("already");
  await button(page, "Confirm rift QM3").tap();
  await page.getByRole("heading", { name: "3 changes to 1 file" }).waitFor();

  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the patch" }).tap();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("qms.patch");
  execFileSync("git", ["apply", await download.path()], { cwd: path });
  const written = readFileSync(join(path, "caves-9/1/rift.svx"), "utf8");
  expect(written).toMatch(/QM2 B rift.3 window.1 Window.*\n.*Roomy/);
  expect(written).toContain("QM3 C rift.1 rift.1 Low crawl, wet");
  expect(written).toMatch(/QM4\s+X\s+rift.4\s+-\s+High aven/);

  await page.getByText("The files are up to date").waitFor();
  await visit(page, `${url}/activity`);
  expect(await page.getByText("Now in the survey file").count()).toBe(3);
});

test("problems are narrowed by severity and by kind", async () => {
  const { page, url } = await open("/problems?severity=warning");
  const severities = await page.locator(".problem .tag").allTextContents();
  expect(new Set(severities)).toEqual(new Set(["warning"]));
  await page.getByText("Choose one kind").tap();
  expect(await faults(page)).toEqual([]);
  await visit(page, `${url}/problems?code=%00`);
  await page.getByText("No problems of this kind").waitFor();
});
