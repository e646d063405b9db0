import { expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { button, faults, ready, serveFiles, SMALL_EXPEDITION, visit, WITHOUT_CAVERN } from "./site";

const PASSPHRASE = "lamp and rope";

test("a trip is saved, shows as planned, and is recorded once through a sign-in, a reload, a lost answer and a refusal", async () => {
  const { url } = await serveFiles(SMALL_EXPEDITION, { ...WITHOUT_CAVERN, QMTRACK_PASSPHRASE: PASSPHRASE });
  const get = async (path) =>
    (await fetch(url + path, { headers: { Authorization: `Bearer ${PASSPHRASE}` } })).json();
  const { qms } = await get("/api/qms?cave=9-1&sort=survey,name");
  const [walk, , pitch, window, crawl] = qms;
  async function signedIn(address) {
    const page = await newPage({ viewport: PHONE });
    await page.goto(address);
    await page.fill("[name=passphrase]", PASSPHRASE);
    await page.keyboard.press("Enter");
    await ready(page);
    return page;
  }

  const laptop = await signedIn(`${url}/trip?pick=${[pitch, window, crawl, walk].map(({ id }) => id)}`);
  await button(laptop, "Save the trip").click();
  await laptop.getByLabel("Your name").fill("Wren");
  await laptop.getByLabel("Team").fill("Wren & <Ash>");
  await laptop.getByLabel("Day of the trip").fill("2999-08-01");
  expect(await laptop.locator("dialog").textContent()).toContain("no call-out system");
  await button(laptop, "Save").click();
  await laptop.waitForURL(/saved=/);
  expect(await faults(laptop)).toEqual([]);
  const printed = await laptop.locator(".trip-notice a").textContent();
  for (const path of ["/", "/cave/9-1", `/qm/${pitch.id}`, `/trip?pick=${pitch.id}`]) {
    await visit(laptop, url + path);
    expect(await laptop.locator("main").textContent()).toContain("Wren & <Ash> on 2999-08-01");
    expect(await faults(laptop)).toEqual([]);
  }

  const phone = await signedIn(printed);
  const lead = (name) => phone.getByRole("group", { name });
  await phone.getByLabel("Your name").fill("Ash");
  await lead("Pitch").getByLabel("Pushed").check();
  await lead("Pitch").getByRole("combobox").fill("nonsense");
  await lead("Window").getByLabel("Dead end").check();
  await lead("Window").getByRole("textbox", { name: "Note" }).fill("Chokes after 3 m");
  await lead("Low crawl").getByLabel("Still open").check();
  await lead("Low crawl").getByRole("combobox", { name: "Grade" }).selectOption("D");
  await button(phone, "Add a new lead").click();
  await lead("New lead 1").getByRole("combobox", { name: "Nearest station" }).fill("3");
  await lead("New lead 1").getByRole("textbox", { name: "Description" }).fill("Slot in the floor");
  await lead("New lead 1").getByRole("combobox", { name: "Grade" }).selectOption("B");
  await phone.reload();
  await lead("New lead 1").waitFor();
  expect(await faults(phone)).toEqual([]);

  // The server takes the dead end, and its answer is lost.
  await phone.route("**/api/field/changes", async (route) => {
    if (route.request().postDataJSON().deed.outcome !== "dead-end") return route.continue();
    await route.fetch();
    await route.abort();
  });
  await button(phone, "Record the trip").click();
  await phone.getByText("The server did not answer").waitFor();
  await phone.unrouteAll();
  await phone.reload();
  await button(phone, "Record the trip").click();
  await lead("New lead 1").getByText("See the lead").waitFor();
  await expect.poll(() => lead("Pitch").textContent()).toContain('Not recorded: the station "nonsense"');
  expect(await faults(phone)).toEqual([]);
  await lead("Pitch").getByRole("combobox").fill("gallery.1");
  await expect.poll(() => button(phone, "Record the trip").getAttribute("aria-disabled")).toBe("false");
  await button(phone, "Record the trip").click();
  await phone.getByText("The trip is recorded").waitFor();

  const after = await Promise.all([pitch, window, crawl, walk].map(({ id }) => get(`/api/qms/${id}`)));
  expect(after).toMatchObject([
    { outcome: "pushed", resolutionStation: "1.gallery.1" },
    { outcome: "dead-end" },
    { status: "open", grade: "D", planned: [] },
    { status: "open", planned: [] },
  ]);
  const deeds = after.map(({ events }) => events.flatMap(({ type }) => (type === "plan" ? [] : type)));
  expect(deeds).toEqual([["tick"], ["tick"], ["edit"], []]);
  expect((await get("/api/qms?q=Slot in the floor")).total).toBe(1);
  expect(await get("/api/trips")).toEqual({ trips: [] });
});
