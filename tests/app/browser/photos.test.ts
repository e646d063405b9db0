import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { MAX_PHOTO_BYTES } from "../../../lib/model/qm/field-limits";
import { newPage, PHONE } from "../../support/browser";
import { looksOf, phonePhoto, picture } from "../../support/pictures";
import { button, faults, RIFT, serveFiles, visit } from "./site";

const UPRIGHT = { format: "jpeg", height: 2048, isUpright: true, hasMetadata: false };
let site: Awaited<ReturnType<typeof serveFiles>>;
let ids: string[];

const ask = (path: string, init?: RequestInit) => fetch(site.url + path, init);
const photosOf = async (id: string) => (await (await ask(`/api/qms/${id}`)).json()).photos;
const upload = (id: string, body, query = "by=Wren") =>
  ask(`/api/qms/${id}/photos?${query}`, { method: "POST", body });

beforeAll(async () => {
  site = await serveFiles({ "rift.svx": RIFT });
  ids = (await (await ask("/api/qms")).json()).qms.map(({ id }) => id);
});

async function choose(page: Page, buffer: Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add a photo").click(),
  ]);
  await chooser.setFiles({ name: "photo.jpg", mimeType: "image/jpeg", buffer });
}

test("the API takes a photo, serves it privately, and removes it", async () => {
  const added = await upload(ids[0], await phonePhoto());
  const photo = await added.json();
  expect(added.status).toBe(201);
  expect(await photosOf(ids[0])).toEqual([{ url: photo.url, by: "Wren", at: photo.at }]);

  const served = await ask(photo.url);
  expect(Object.fromEntries(served.headers)).toMatchObject({
    "content-type": "image/jpeg",
    "cache-control": "private, no-cache",
  });
  expect(await looksOf(Buffer.from(await served.arrayBuffer()))).toMatchObject(UPRIGHT);
  const cached = { headers: { "if-none-match": served.headers.get("etag") ?? "" } };
  expect((await ask(photo.url, cached)).status).toBe(304);
  expect((await ask(`${photo.url}?size=small`, cached)).status).toBe(200);

  expect((await ask(photo.url, { method: "DELETE" })).status).toBe(400);
  expect((await ask(`${photo.url}?by=Ash`, { method: "DELETE" })).status).toBe(204);
  expect((await ask(photo.url, cached)).status).toBe(404);
  expect(await photosOf(ids[0])).toEqual([]);
});

test("the API says why it refuses a photo", async () => {
  const good = await picture();
  const answers = await Promise.all([
    upload(ids[0], "<svg/>"),
    upload(ids[0], good.subarray(0, 40)),
    upload(ids[0], Buffer.alloc(MAX_PHOTO_BYTES + 1)),
    upload(ids[0], good, ""),
    upload("nowhere", good),
  ]);
  expect(
    await Promise.all(answers.map(async (each) => `${each.status} ${(await each.json()).error}`)),
  ).toEqual([
    expect.stringMatching(/^415 a photo must be a JPEG/),
    expect.stringMatching(/^400 the photo is damaged/),
    expect.stringMatching(/^413 .* larger than/),
    "400 by is missing",
    expect.stringMatching(/^404 there is no QM/),
  ]);
});

test("a caver adds a photo on a poor link, opens it and removes it", async () => {
  const page = await newPage({ viewport: PHONE, hasTouch: true });
  await visit(page, `${site.url}/qm/${ids[1]}`);
  const whole = await phonePhoto();
  await choose(page, Buffer.from("GIF89a"));
  await page.getByRole("alert").getByText("this file is a GIF").waitFor();
  await choose(page, whole.subarray(0, whole.length >> 1));
  await page.getByRole("alert").getByText("damaged or cut short").waitFor();

  await choose(page, whole);
  await page.getByLabel("Your name").fill("Wren & <Ash>");
  const preview = (await page.getByAltText("What you chose").getAttribute("src")) ?? "";
  expect(await looksOf(Buffer.from(preview.split(",")[1], "base64"))).toMatchObject(UPRIGHT);
  await page.context().setOffline(true);
  await button(page, "Save photo").click();
  await page.getByText("The server did not answer").waitFor();
  expect(await faults(page)).toEqual([]);
  await page.context().setOffline(false);
  await button(page, "Save photo").click();

  const link = page.getByRole("link", { name: "Open photo 1 by Wren & <Ash>" });
  await expect
    .poll(() => link.locator("img").evaluate((image: HTMLImageElement) => image.naturalHeight))
    .toBe(400);
  expect(await photosOf(ids[1])).toMatchObject([{ url: await link.getAttribute("href") }]);
  expect(await faults(page)).toEqual([]);

  await button(page, "Remove photo 1 by Wren & <Ash>").click();
  expect(await faults(page)).toEqual([]);
  await button(page, "Remove photo").click();
  await page.getByText("None yet. Add a snapshot").waitFor();
  expect(await photosOf(ids[1])).toEqual([]);
});

test("the trip sheet prints photos only when asked", async () => {
  for (const colour of ["red", "green"]) await upload(ids[2], await picture(colour, 900, 1200));
  const page = await newPage({ viewport: PHONE });
  await visit(page, `${site.url}/trip?pick=${ids[2]}`);
  const printedPages = async () =>
    (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)?.length;
  expect(await printedPages()).toBe(1);
  await button(page, "Add 2 photos to the sheet").click();
  const heights = () =>
    page
      .getByAltText("Photo of lead 1")
      .evaluateAll((all: HTMLImageElement[]) => all.map((each) => each.naturalHeight));
  await expect.poll(heights).toEqual([1200, 1200]);
  expect(await faults(page)).toEqual([]);
  expect(await printedPages()).toBe(2);
});
