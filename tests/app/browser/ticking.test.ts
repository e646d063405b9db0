import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { button, descriptions, notice, ready, serveFiles, SMALL_EXPEDITION, visit } from "./site";

let url: string;

beforeAll(async () => {
  ({ url } = await serveFiles(SMALL_EXPEDITION));
});

async function stored(survey: string, name: string) {
  const { qms } = await (await fetch(`${url}/api/qms?status=all&survey=${survey}`)).json();
  const { id } = qms.find((qm) => qm.name === name);
  const qm = await (await fetch(`${url}/api/qms/${id}`)).json();
  return { ...qm, events: qm.events.filter(({ source }) => source === "app") };
}

async function beginTick(page: Page, label: string, name: string, note = "") {
  await button(page, `Tick ${label}`).click();
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("Note").fill(note);
}

test("once the name is remembered a tick is two taps, and an undo is one", async () => {
  const page = await newPage({ viewport: PHONE, hasTouch: true });
  await visit(page, `${url}/cave/9-2`);
  await beginTick(page, "maze QM1", "Ida");
  await button(page, "Pushed").tap();
  await notice(page).waitFor();

  await visit(page, `${url}/cave/9-2`);
  await button(page, "Tick maze QM2").tap();
  await button(page, "Dead end").tap();
  await expect.poll(() => descriptions(page)).not.toContain("Side tube number 2");
  expect(await stored("maze", "QM2")).toMatchObject({ outcome: "dead-end", events: [{ by: "Ida" }] });

  await button(page, "Undo").tap();
  await expect.poll(() => descriptions(page)).toContain("Side tube number 2");
});

test("the second of two people to tick is told, and both notes are kept", async () => {
  const [ida, bo] = [await newPage(), await newPage()];
  for (const page of [ida, bo]) await visit(page, `${url}/cave/9-1`);
  await beginTick(ida, "rift QM1", "Ida", "Dropped it");
  await beginTick(bo, "rift QM1", "Bo", "Needs a 30 m rope");
  await button(ida, "Pushed").click();
  await notice(ida).waitFor();
  await button(bo, "Pushed").click();
  expect(await notice(bo).textContent()).toContain("Ida had already ticked this off");

  await visit(bo, `${url}/activity`);
  const notes = await bo.locator("blockquote").allTextContents();
  expect(notes.slice(0, 2)).toEqual(["Needs a 30 m rope", "Dropped it"]);
});

test("a form whose answer is lost keeps what was typed, and its retry makes one event", async () => {
  const page = await newPage();
  await visit(page, `${url}/cave/9-1`);
  const ids: string[] = [];
  await page.route("**/events", async (route) => {
    ids.push(route.request().postDataJSON().requestId);
    const response = await route.fetch();
    await (ids.length === 1 ? route.abort() : route.fulfill({ response }));
  });
  await beginTick(page, "rift QM2", "Ida", "A long story");
  await button(page, "Dead end").click();
  await page.getByText("The server did not answer").waitFor();
  expect(await page.getByLabel("Note").inputValue()).toBe("A long story");

  await button(page, "Dead end").click();
  expect(await notice(page).textContent()).not.toContain("already");
  expect(ids).toEqual([expect.stringMatching(/^[\w-]{36}$/), ids[0]]);
  expect((await stored("rift", "QM2")).events).toHaveLength(1);
});

test("a station that cannot be right is refused in the form", async () => {
  const page = await newPage();
  await visit(page, `${url}/cave/9-1`);
  await beginTick(page, "rift QM3", "Ida");
  await page.getByLabel("Resolution station").fill("round the corner");
  await button(page, "Dead end").click();
  await page.getByText("A dead end has no resolution station").waitFor();
  await button(page, "Pushed").click();
  await page.getByText("is not of the form survey.station").waitFor();
  expect((await stored("rift", "QM3")).status).toBe("open");
});

test("a QM's page reopens, notes and undoes", async () => {
  const page = await newPage();
  await visit(page, `${url}/cave/9-1?status=completed`);
  await page.getByRole("link", { name: "Blind alcove" }).click();
  await page.waitForURL("**/qm/*");
  await ready(page);
  const inDialog = (name: string) => page.getByRole("dialog").getByRole("button", { name });
  const status = () => page.locator(".qm-head .tag").textContent();

  await button(page, "Reopen").click();
  await page.getByLabel("Your name").fill("Bo");
  await inDialog("Reopen").click();
  await expect.poll(status).toBe("Open");

  await button(page, "Add a note").click();
  await page.keyboard.type("<i>Take a hammer</i>");
  await inDialog("Save note").click();
  expect(await page.locator("blockquote").textContent()).toBe("<i>Take a hammer</i>");

  await button(page, "Undo Bo's reopen").click();
  await inDialog("Undo").click();
  await expect.poll(status).toBe("Dead end");
});

test("the keyboard alone ticks a QM, and keeps its place in the list", async () => {
  const page = await newPage();
  await visit(page, `${url}/cave/9-1?survey=gallery`);
  const focused = () =>
    page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  async function tabTo(name: string) {
    for (let presses = 0; presses < 60 && (await focused()) !== name; presses++)
      await page.keyboard.press("Tab");
    expect(await focused()).toBe(name);
  }

  await tabTo("Tick gallery QM1");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  expect(await focused()).toBe("Tick gallery QM1");

  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.type("Ida");
  await page.getByLabel("Resolution station").pressSequentially("rift.4");
  await page.getByRole("option", { name: "1.rift.4" }).waitFor();
  for (const key of ["ArrowDown", "Enter", "Enter"]) await page.keyboard.press(key);
  expect(await focused()).toBe("Pushed");
  await page.keyboard.press("Enter");
  await expect.poll(() => descriptions(page)).toHaveLength(1);
  expect((await stored("gallery", "QM1")).resolutionStation).toBe("1.rift.4");

  expect(await focused()).toBe("Saved");
  await page.keyboard.press("Escape");
  expect(await focused()).toBe("Tick gallery QM2");
});
