import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { CAMP_HOST, startPhone } from "../../support/browser";
import { afterFile } from "../../support/cleanup";
import { emptyDatabase } from "../../support/database";
import { makeRepository, tempFolder } from "../../support/repository";
import { startServer } from "../../support/server";
import { hasCavern } from "../../support/tools";
import { button, faults, SMALL_EXPEDITION } from "./site";

const PASSPHRASE = "wet socks";
const PATIENCE = { timeout: 20_000 };
const LONG = 180_000;
const CAVE = "caves-9/1/1.svx";
const FILES = {
  ...SMALL_EXPEDITION,
  [CAVE]: SMALL_EXPEDITION[CAVE].replace(
    "*end",
    "*fix rift.1 412345 5281234 1800\n*entrance rift.1\n*equate rift.4 gallery.1\n*end",
  ),
};

let path, env, server, port, origin;

async function startCamp() {
  server = await startServer({ path, env, port });
  port = Number(new URL(server.url).port);
  origin = `http://${CAMP_HOST}:${port}`;
}

beforeAll(async () => {
  path = makeRepository(FILES);
  env = { DATABASE_URL: await emptyDatabase(), QMTRACK_PASSPHRASE: PASSPHRASE };
  await startCamp();
}, LONG);

function ask(address, body?, headers = {}) {
  return fetch(server.url + address, {
    headers: { Authorization: `Bearer ${PASSPHRASE}`, "content-type": "application/json", ...headers },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  });
}

async function lead(words) {
  const { qms } = await (await ask(`/api/qms?status=all&q=${words}`)).json();
  expect(qms).toHaveLength(1);
  return (await ask(`/api/qms/${qms[0].id}`)).json();
}

/** What people did to a lead. */
async function deeds(words) {
  return (await lead(words)).events
    .filter(({ source }) => source === "app")
    .map(({ type, by }) => `${type} ${by}`);
}

const link = (page, name) => page.getByRole("link", { name, exact: true });
const entry = (page, words) => page.locator("#leads li").filter({ hasText: words });
const shows = (page, part, text) => page.locator(part).filter({ hasText: text }).first().waitFor();

async function signIn(page) {
  await page.getByLabel("Passphrase").fill(PASSPHRASE);
  await button(page, "Sign in").click();
}

/** A phone that has been made ready at base camp. */
async function packed(site, profile = tempFolder()) {
  const page = await startPhone(profile);
  await page.goto(`${site}/field`);
  await signIn(page);
  await page.getByLabel("Kettle Pot").check();
  expect(await faults(page)).toEqual([]);
  await button(page, "Keep on this phone").click();
  await entry(page, "Low crawl").waitFor();
  return page;
}

async function restarted(page, profile, address) {
  await page.context().close();
  const next = await startPhone(profile);
  await next.goto(address);
  return next;
}

async function answer(page, label = "Save") {
  await button(page, label).click();
  await page.locator("form.form").waitFor({ state: "detached" });
}

async function openLead(page, words) {
  await link(page, "Leads").click();
  await entry(page, words).getByRole("link").click();
}

async function note(page, words, text) {
  await openLead(page, words);
  await button(page, "Note").click();
  await page.getByLabel("Your name").fill("Ida");
  await page.getByLabel("Note").fill(text);
  await answer(page);
}

test(
  "a phone on plain HTTP takes each kind of change with the server stopped, and the server gets each once",
  async () => {
    const profile = tempFolder();
    let page = await packed(origin, profile);
    expect(await page.evaluate(() => [isSecureContext, "serviceWorker" in navigator])).toEqual([
      false,
      false,
    ]);
    await server.stop();

    page = await restarted(page, profile, `${origin}/field`);
    await shows(page, "#status", /Copy .* old.*No changes wait/);
    await page.getByLabel("Search").fill("HOHLENBAR");
    expect(await page.locator("#leads .description").allTextContents()).toEqual([
      "Window above the Höhlenbär skull",
    ]);
    await page.getByLabel("Search").fill("");
    await shows(page, "#leads", "Low crawl <b>wet</b> & cold");

    await button(entry(page, "draught"), "Tick").click();
    await page.getByLabel("Your name").fill("Ida");
    expect(await faults(page)).toEqual([]);
    await answer(page, "Dead end");
    await shows(page, "#leads li", /draught\s*Waiting Dead end/);
    expect(await faults(page)).toEqual([]);

    await button(entry(page, "Sandy dig"), "Tick").click();
    await answer(page, "Pushed");
    await openLead(page, "Sandy dig");
    await button(page, "Take back").click();
    await answer(page, "Delete it");

    await note(page, "skull", "Needs a drill");
    await button(page, "Correct").click();
    await page.getByRole("combobox", { name: "Grade" }).selectOption("C");
    await answer(page);
    await button(page, "Photo").click();
    const buffer = await sharp({ create: { width: 3000, height: 2000, channels: 3, background: "#875" } })
      .png()
      .toBuffer();
    await page.getByLabel("Photos").setInputFiles({ name: "window.png", mimeType: "image/png", buffer });
    await answer(page);
    if (hasCavern)
      expect(await page.locator("#way").evaluate((way) => way.getTotalLength())).toBeGreaterThan(0);
    expect(await faults(page)).toEqual([]);

    await link(page, "Leads").click();
    await button(page, "New lead").click();
    await button(page, "1.gallery").click();
    await button(page, "3").click();
    await page.getByRole("combobox", { name: "Grade" }).selectOption("B");
    await page.getByLabel("Description").fill("Slot behind the flake");
    expect(await faults(page)).toEqual([]);
    await answer(page);
    await note(page, "flake", "Stones rattle");

    await link(page, "Leads").click();
    await button(page, "Filters").click();
    await page.selectOption("[name=status]", "completed");
    await button(entry(page, "alcove"), "Reopen").click();
    await answer(page, "Reopen");

    page = await restarted(page, profile, `${origin}/field#/changes`);
    await shows(page, "#status", "7 changes wait");
    expect(await faults(page)).toEqual([]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Save as a file").click(),
    ]);
    const file = join(tempFolder(), "changes.json");
    await download.saveAs(file);
    expect(JSON.parse(readFileSync(file, "utf8")).changes).toHaveLength(7);

    await startCamp();
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await shows(page, "#screen", "Nothing waits");
    await link(page, "Hand in a file").click();
    await page.locator("footer time").filter({ hasNotText: /UTC$/ }).waitFor();
    await page.getByLabel("Files of changes").setInputFiles(file);
    await shows(page, "main", "Recorded 0 changes; 7 here already");

    expect(await deeds("draught")).toEqual(["tick Ida"]);
    expect(await deeds("skull")).toEqual(["note Ida", "edit Ida", "photo Ida"]);
    expect(await deeds("flake")).toEqual(["add Ida", "note Ida"]);
    expect(await deeds("alcove")).toEqual(["reopen Ida"]);
    expect(await deeds("sandy")).toEqual([]);
    expect(await lead("flake")).toMatchObject({ grade: "B", nearestStation: "1.gallery.3" });
    const skull = await lead("skull");
    expect(skull).toMatchObject({ grade: "C", photos: [{ by: "Ida" }] });

    await page.goto(`${origin}/field#/lead/${skull.id}`);
    await shows(page, ".note", "Needs a drill");
    await expect
      .poll(async () => {
        await page.reload();
        await page.locator(".photos img[src]").waitFor();
        return page.locator(".photos img").getAttribute("src");
      }, PATIENCE)
      .toMatch(/^data:image\/jpeg/);
    await page.context().close();
  },
  LONG,
);

test(
  "a refusal, a lapsed sign-in and full storage lose nothing, and a form is based on what it showed",
  async () => {
    const page = await packed(origin);
    const refresh = () => page.evaluate(() => dispatchEvent(new Event("online")));

    await button(entry(page, "Walking"), "Tick").click();
    await page.getByLabel("Your name").fill("Ida");
    await page.getByLabel("Note").fill("Ends in a choke");
    const { id } = await lead("walking");
    await ask(`/api/qms/${id}/events`, { type: "tick", outcome: "dead-end", by: "Bo" });
    await ask(`/api/qms/${id}/events`, { type: "reopen", by: "Bo" });
    await Promise.all([
      page.waitForResponse((each) => each.url().includes("/copy") && each.status() === 200),
      refresh(),
    ]);
    expect(await page.getByLabel("Note").inputValue()).toBe("Ends in a choke");
    await answer(page, "Dead end");
    await shows(page, "#alerts", "Someone decided otherwise");
    expect(await lead("walking")).toMatchObject({ status: "open", attention: "disagreement" });
    await page.reload();
    await button(page, "I have read this").click();
    await page.locator(".alert").waitFor({ state: "detached" });

    await page.context().clearCookies();
    await button(entry(page, "Low crawl"), "Tick").click();
    await page.getByLabel("to which station").fill("1.rift.4");
    await answer(page, "Pushed");
    await link(page, "Sign in").click();
    await signIn(page);
    await link(page, "See why").click();
    await shows(page, "#screen", "the QM's own station");
    await button(page, "Mend").click();
    await page.getByLabel("to which station").fill("rift.4");
    await answer(page, "Pushed");
    await button(page, "Put on another lead").click();
    await button(entry(page, "Sandy dig"), "Put it here").click();
    await answer(page, "Put it here");
    await shows(page, "#status", "No changes wait");
    expect(await lead("sandy")).toMatchObject({ status: "completed", resolutionStation: "1.rift.4" });
    expect(await deeds("crawl")).toEqual([]);

    await openLead(page, "Low crawl");
    await button(page, "Note").click();
    await page.getByLabel("Note").fill("Sumps in rain");
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (this.name !== "queue") return put.apply(this, args);
        IDBObjectStore.prototype.put = put;
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await button(page, "Save").click();
    await shows(page, "form", "Not saved. This phone's storage is full");
    await answer(page);
    await expect.poll(() => deeds("crawl"), PATIENCE).toEqual(["note Ida"]);
    await page.context().close();
  },
  LONG,
);

/** Stands between phone and server. While `isOld`, the page is another release's; while `isDown`, nothing answers. */
async function relay() {
  const state = { isOld: true, isDown: false, port: 0 };
  const listener = createServer(async (request, response) => {
    if (state.isDown) return void response.destroy();
    const body = Buffer.concat(await request.toArray());
    const { cookie = "", accept = "", "content-type": type = "" } = request.headers;
    const answer = await fetch(server.url + request.url, {
      method: request.method,
      headers: { cookie, accept, "content-type": type, "accept-encoding": "identity" },
      body: body.length > 0 ? body : undefined,
      redirect: "manual",
    });
    const version = answer.headers.get("x-field-page");
    const aged = (text) => (state.isOld && version ? text.replaceAll(version, "old") : text);
    response.writeHead(
      answer.status,
      [...answer.headers]
        .filter(([name]) => name !== "content-length")
        .flat()
        .map(aged),
    );
    response.end(aged(await answer.text()));
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  afterFile(() => listener.close().closeAllConnections());
  return Object.assign(state, { port: listener.address().port });
}

test.each([
  ["plain HTTP", CAMP_HOST],
  ["a secure origin", "localhost"],
])(
  "on %s an upgrade reaches a phone that holds the old page, and its changes stay",
  async (kind, host) => {
    const between = await relay();
    const address = `http://${host}:${between.port}/field`;
    const versionOf = (page) => page.locator("html").getAttribute("data-version");
    const profile = tempFolder();
    let page = await packed(new URL(address).origin, profile);
    between.isDown = true;
    await note(page, "Low crawl", `Written on the old page, on ${kind}`);
    // It is refused, and so is still on the phone after the upgrade.
    await button(page, "Tick").click();
    await page.getByLabel("to which station").fill("1.rift.4");
    await answer(page, "Pushed");

    page = await restarted(page, profile, address);
    expect(await versionOf(page)).toBe("old");
    Object.assign(between, { isOld: false, isDown: false });
    page = await restarted(page, profile, address);
    await page.locator("html:not([data-version=old]) #leads").waitFor();
    // The service worker's own page follows when the new one has reached the server.
    await link(page, "Changes").click();
    await shows(page, "#screen", "The server is in reach");

    between.isDown = true;
    page = await restarted(page, profile, address);
    if (host === "localhost") await page.reload();
    expect(await versionOf(page)).toBe((await ask("/field")).headers.get("x-field-page"));
    await shows(page, "#status", "1 change waits");
    await openLead(page, "Low crawl");
    await shows(page, ".note", `Written on the old page, on ${kind}`);
    await page.context().close();
  },
  LONG,
);

test.each(["plain HTTP", "localhost"])(
  "on %s the language changes in range, stays out of range, and costs no change",
  async (kind) => {
    const site = kind === "localhost" ? `http://localhost:${port}` : origin;
    const profile = tempFolder();
    let page = await packed(site, profile);
    await server.stop();
    await note(page, "Low crawl", `Seen on ${kind}`);
    await button(page, "Deutsch").click();
    await shows(page, "#notice", "only in range of the server");
    await shows(page, "#status", "1 change waits");

    await startCamp();
    await button(page, "Deutsch").click();
    await shows(page, "#status", "Nichts wartet");
    expect(await faults(page)).toEqual([]);
    expect((await lead("crawl")).events.filter(({ note }) => note === `Seen on ${kind}`)).toHaveLength(1);

    await server.stop();
    page = await restarted(page, profile, `${site}/field`);
    await button(entry(page, "Low crawl"), "Abhaken").waitFor();
    // A message that the page lacks would show as its key.
    expect(await page.locator("body").innerText()).not.toMatch(/\b(field|offline|status|place|lead)\.\w/);
    await startCamp();
    await button(page, "English").click();
    await shows(page, "#status", "No changes wait");
    await page.context().close();
  },
  LONG,
);

test("a copy has no map coordinates, and is not sent again until its own caves change", async () => {
  const address = "/api/field/copy?cave=9-1&cave=nowhere";
  const first = await ask(address);
  const text = await first.text();
  expect(JSON.parse(text)).toMatchObject({ caves: [{ id: "9-1" }], missing: ["nowhere"] });
  expect(text).not.toMatch(/4123\d\d|52812\d\d/);
  const again = async () =>
    (await ask(address, undefined, { "If-None-Match": first.headers.get("etag") })).status;
  const noteOn = async (words) =>
    ask(`/api/qms/${(await lead(words)).id}/events`, { type: "note", note: "Dry", by: "Bo" });
  expect(await again()).toBe(304);
  await noteOn("tube+60");
  expect(await again()).toBe(304);
  await noteOn("skull");
  expect(await again()).toBe(200);
  expect(
    (await fetch(`${server.url}/field`, { headers: { accept: "text/html" } })).headers.get("cache-control"),
  ).toBe("no-store");
});
