import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { expect, test } from "vitest";
import { MAX_PHOTO_BYTES } from "../../../lib/model/qm/field-limits";
import { digestOfPhoto, photosOf } from "../../../lib/store/queries/photos";
import { addPhoto } from "../../../lib/tracking/photos/add-photo";
import { pictureFrom } from "../../../lib/tracking/photos/picture";
import { removePhoto } from "../../../lib/tracking/photos/remove-photo";
import { expedition, survey } from "../../support/expedition";
import { looksOf, phonePhoto, picture } from "../../support/pictures";

const LINES = [";QM1 A rift.2 - deep pitch", ";QM2 B rift.5 - low crawl"];
const start = () => expedition({ "rift.svx": survey("rift", LINES) });
const WREN = { by: "Wren", day: null };

test.each(["jpeg", "png", "webp"])("a %s is shrunk, turned upright and stripped", async (format) => {
  const sent = await phonePhoto(format);
  expect(await looksOf(sent)).toMatchObject({ isUpright: false, hasMetadata: true });
  const { full, small } = await pictureFrom(sent);
  const clean = { format: "jpeg", isUpright: true, hasMetadata: false };
  expect(await looksOf(full)).toEqual({ ...clean, width: 1365, height: 2048 });
  expect(await looksOf(small)).toEqual({ ...clean, width: 266, height: 400 });
});

test.each(["jpeg", "png", "webp"])("a %s that is cut short is refused", async (format) => {
  const raw = { width: 200, height: 200, channels: 3 };
  const whole = await sharp(randomBytes(120_000), { raw }).toFormat(format).toBuffer();
  for (const length of [20, whole.length >> 1, whole.length - 200])
    await expect(pictureFrom(whole.subarray(0, length))).rejects.toThrow("damaged or cut short");
});

test.each([
  [
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "this file is an SVG drawing or a web page",
  ],
  ["\uFEFF\n<!doctype html>", "this file is an SVG drawing or a web page"],
  ["\0\0\0\x18ftypheic", "this file is a HEIC"],
  ["GIF89a", "this file is a GIF"],
  ["some notes", "must be a JPEG, PNG or WebP, and this file is none of them"],
  ["", "the photo is empty"],
])("%j is refused", async (text, message) => {
  await expect(pictureFrom(Buffer.from(text))).rejects.toThrow(message);
});

test("too many bytes or pixels are refused", async () => {
  await expect(pictureFrom(Buffer.alloc(MAX_PHOTO_BYTES + 1))).rejects.toThrow("larger than 10 MB");
  const vast = await sharp(await picture())
    .jpeg()
    .toBuffer();
  const frame = vast.indexOf(Buffer.from([0xff, 0xc0]));
  for (const field of [5, 7]) vast.writeUInt16BE(8000, frame + field);
  await expect(pictureFrom(vast)).rejects.toThrow("more than 60 million pixels");
});

test("what is transparent becomes white, and a small picture is not enlarged", async () => {
  const create = { width: 8, height: 6, channels: 4, background: "transparent" };
  const { full } = await pictureFrom(await sharp({ create }).png().toBuffer());
  expect(await sharp(full).raw().toBuffer()).toEqual(Buffer.alloc(8 * 6 * 3, 255));
});

test("a photo that is sent twice is recorded once, and its removal touches no other lead", async () => {
  const camp = await start();
  const [one, two] = (await camp.list()).map(({ id }) => id);
  const sent = await picture();
  const [first, again, other] = await Promise.all(
    [one, one, two].map((id) => addPhoto(camp.db, id, sent, WREN)),
  );
  expect(again).toEqual(first);
  expect(await photosOf(camp.db, one)).toEqual([first]);
  expect(await camp.detail(one)).toMatchObject({ status: "open", pending: null, latestEvent: first.id });
  expect(await camp.db.photo.count()).toBe(1);

  await expect(removePhoto(camp.db, one, other.id, "Ash")).rejects.toThrow("no such photo");
  for (const by of ["Ash", "Tansy"]) await removePhoto(camp.db, one, first.id, by);
  expect(await digestOfPhoto(camp.db, one, first.id)).toBeUndefined();
  expect([await photosOf(camp.db, one), await photosOf(camp.db, two)]).toEqual([[], [other]]);
  expect((await addPhoto(camp.db, one, sent, WREN)).id).not.toBe(first.id);
});

test("a photo stays with a lead that is renumbered or leaves the files, and moves with its history", async () => {
  const camp = await start();
  const [one, two] = (await camp.list()).map(({ id }) => id);
  const photo = await addPhoto(camp.db, one, await picture(), WREN);
  await camp.save("rift.svx", survey("rift", [LINES[0].replace("QM1", "QM7"), LINES[1]]));
  expect(await photosOf(camp.db, (await camp.named("QM7")).id)).toEqual([photo]);
  await camp.save("rift.svx", survey("rift", [LINES[1]]));
  expect(await photosOf(camp.db, one)).toEqual([photo]);
  await camp.post(one, { type: "settle", moveTo: two });
  expect(await photosOf(camp.db, two)).toMatchObject([{ by: "Wren", at: photo.at }]);
});
