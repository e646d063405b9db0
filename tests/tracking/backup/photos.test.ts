import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { photosOf } from "../../../lib/store/queries/photos";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { picturesNamedBy } from "../../../lib/tracking/backup/pictures";
import { saveBackup } from "../../../lib/tracking/backup/rotation";
import { withZip, writeZip } from "../../../lib/tracking/backup/zip";
import { addPhoto } from "../../../lib/tracking/photos/add-photo";
import { removePhoto } from "../../../lib/tracking/photos/remove-photo";
import { runCli } from "../../support/cli";
import { expedition, survey } from "../../support/expedition";
import { picture } from "../../support/pictures";
import { tempFolder } from "../../support/repository";

const start = () =>
  expedition({ "rift.svx": survey("rift", [";QM1 A rift.2 - pitch", ";QM2 B rift.5 - crawl"]) });
const run = (camp, ...args) => runCli(args, { env: { DATABASE_URL: camp.url } });
const shown = async (camp) => (await photosOf(camp.db, (await camp.named("QM1")).id)).map(({ id }) => id);
const pictures = (camp) => camp.db.photo.findMany({ orderBy: { digest: "asc" } });
const add = async (camp, name, colour) =>
  addPhoto(camp.db, (await camp.named(name)).id, await picture(colour), { by: "Wren", day: null });

/** Two pictures stand, of which both leads have one, and a third was removed. */
async function photographed() {
  const camp = await start();
  await add(camp, "QM1", "red");
  await add(camp, "QM1", "green");
  await add(camp, "QM2", "green");
  const kept = await pictures(camp);
  const { qmId, id } = await add(camp, "QM1", "blue");
  await removePhoto(camp.db, qmId, id, "Wren");
  return { ...camp, kept };
}

async function zipOf(camp) {
  const file = join(tempFolder(), "camp.zip");
  await writeZip(camp.db, await makeBackup(camp.db), file);
  return { file, bytes: readFileSync(file) };
}

test("JSON brings the events and shows no photo, and a later zip brings the pictures", async () => {
  const [camp, club] = [await photographed(), await start()];
  const [json, zip] = ["camp.json", "camp.ZIP"].map((name) => join(tempFolder(), name));
  expect((await run(camp, "backup", json)).stdout).toContain("It leaves out 2 photos");
  expect((await run(camp, "backup", zip)).stdout).toContain("It holds 2 photos.");
  expect(Object.keys(unzipSync(readFileSync(zip))).sort()).toEqual([
    "backup.json",
    ...camp.kept.map(({ digest }) => `photos/${digest}.jpg`),
  ]);

  expect(await run(club, "restore", json)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Restored 5 events;"),
    stderr: expect.stringContaining("lacks 2 photos"),
  });
  expect(await shown(club)).toEqual([]);
  expect((await run(club, "restore", zip)).stdout).toContain(
    "Restored 0 events and 2 photos; 5 here already.",
  );
  expect(await shown(club)).toEqual(await shown(camp));
  expect(await pictures(club)).toEqual(camp.kept);
});

test("a zip with one damaged photo changes nothing", async () => {
  const [camp, club] = [await photographed(), await start()];
  const { file, bytes } = await zipOf(camp);
  bytes[bytes.lastIndexOf(Buffer.from([0xff, 0xd8, 0xff])) + 99] ^= 1;
  writeFileSync(file, bytes);
  expect(await run(club, "restore", file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/camp.zip: not a whole backup: photos\/\w+.jpg is damaged/),
  });
  expect([await club.db.event.count(), await club.db.photo.count()]).toEqual([0, 0]);
});

test("a zip that was packed again reads the same, and a broken one is refused in words", async () => {
  const { file, bytes } = await zipOf(await photographed());
  function contents(saved) {
    writeFileSync(file, saved);
    return withZip(file, async ({ backup, pictures }) => [
      backup,
      await Promise.all(picturesNamedBy(backup).map(pictures)),
    ]);
  }
  const files = unzipSync(bytes);
  expect(await contents(zipSync({ camp: files, "__MACOSX/camp/._backup.json": new Uint8Array(9) }))).toEqual(
    await contents(bytes),
  );

  for (const length of [4, 30, bytes.length >> 1, bytes.length - 1])
    await expect(contents(bytes.subarray(0, length))).rejects.toThrow("not a whole backup: it is cut short");
  await expect(contents(bytes.subarray(9))).rejects.toThrow("its index is damaged");
  await expect(contents(zipSync({ "notes.txt": new Uint8Array(9) }))).rejects.toThrow("holds no backup.json");
  const altered = { ...files, [Object.keys(files)[1]]: await picture() };
  await expect(contents(zipSync(altered))).rejects.toThrow("has been altered");
});

test("a zip that cannot be written leaves nothing behind", async () => {
  const camp = await photographed();
  const folder = tempFolder();
  cpSync(camp.root, join(folder, "camp.zip"), { recursive: true });
  await expect(writeZip(camp.db, await makeBackup(camp.db), join(folder, "camp.zip"))).rejects.toThrow(
    "cannot write the backup",
  );
  expect(readdirSync(folder)).toEqual(["camp.zip"]);
});

test("automatic backups write each picture once, and a damaged one costs no other", async () => {
  const [camp, club, data] = [await photographed(), await start(), tempFolder()];
  const folder = join(data, "backups", "photos");
  const written = () => readdirSync(folder).map((name) => `${name} ${statSync(join(folder, name)).ino}`);
  await saveBackup(camp.db, data, "qmtrack");
  const first = written();
  expect(first).toHaveLength(2);
  await add(camp, "QM1", "orange");
  const latest = await saveBackup(camp.db, data, "qmtrack");
  expect(written().filter((each) => !first.includes(each))).toHaveLength(1);

  writeFileSync(join(folder, `${camp.kept[0].digest}.jpg`), await picture());
  expect(await run(club, "restore", latest)).toMatchObject({
    stdout: expect.stringContaining("Restored 6 events and 2 photos"),
    stderr: expect.stringContaining("lacks 1 photo "),
  });
  expect(await shown(club)).toHaveLength(2);
});
