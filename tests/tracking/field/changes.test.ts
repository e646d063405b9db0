import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { english } from "../../../lib/base/languages/catalogues";
import { changesFile, changesIn } from "../../../lib/model/field/changes-file";
import { handIn, handInSummary } from "../../../lib/model/field/hand-in";
import { withMended } from "../../../lib/model/field/queue";
import { sendChange } from "../../../lib/model/field/send";
import { photosOf } from "../../../lib/store/queries/photos";
import { runCli } from "../../support/cli";
import { expedition, survey } from "../../support/expedition";
import { picture } from "../../support/pictures";
import { tempFolder } from "../../support/repository";
import { phone } from "./phone";

const LINES = [";QM1 A rift.2 - deep pitch", ";QM2 B rift.5 - low crawl"];
const start = () => expedition({ "rift.svx": survey("rift", LINES) });
const DEAD_END = { type: "tick", outcome: "dead-end" };
const byPeople = async (camp, id) => (await camp.detail(id)).events.filter(({ source }) => source === "app");

test("a tick made days ago does not overrule yesterday's reopening", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren", "2031-07-29");
  const tick = wren.make("QM1", DEAD_END);
  const { id } = await camp.named("QM1");
  await camp.post(id, { type: "tick", by: "Ash" });
  await camp.post(id, { type: "reopen", by: "Ash" });

  const { confirmation } = await wren.deliver(tick);
  expect(confirmation.warning).toContain("Someone decided otherwise");
  expect(await camp.named("QM1")).toMatchObject({ status: "open", attention: "disagreement" });
  expect((await byPeople(camp, id)).at(-1)).toMatchObject({ id: tick.id, by: "Wren", day: "2031-07-29" });
  expect((await wren.deliver(tick)).confirmation).toEqual({ ...confirmation, repeat: true });
});

test("a phone overrules its own earlier change, but not what came between", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren");
  for (const name of ["QM1", "QM2"]) {
    wren.make(name, { type: "tick", outcome: "pushed" });
    wren.make(name, DEAD_END);
  }
  await camp.post((await camp.named("QM2")).id, { type: "tick", outcome: "pushed", by: "Ash" });
  await wren.sync();
  expect(await camp.named("QM1")).toMatchObject({ outcome: "dead-end", attention: null });
  expect(await camp.named("QM2")).toMatchObject({ attention: "disagreement" });
  expect(wren.queued).toEqual([]);
});

test("a refused new lead stays with what depends on it, holds up nothing else, and can be mended", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren");
  const added = wren.add({ nearestStation: "77", description: "hole in the roof" });
  wren.make(added, { type: "note", note: "needs a ladder" });
  wren.make("QM1", DEAD_END);
  await wren.sync();
  expect(wren.queued.map(({ refusal }) => refusal)).toEqual([
    expect.stringContaining('nearestStation "77" is not in this survey'),
    "it is about a new lead that the server has not taken yet",
  ]);
  expect((await camp.named("QM1")).status).toBe("completed");

  wren.queued = withMended(wren.queued, added, { deed: { ...added.deed, nearestStation: "7" } });
  await wren.sync();
  expect(wren.queued).toEqual([]);
  const events = await byPeople(camp, (await camp.named("QM3")).id);
  expect(events.map(({ type, note }) => [type, note])).toEqual([
    ["add", null],
    ["note", "needs a ladder"],
  ]);
});

test("a photo of a new lead keeps its id and day, a removed one does not come back, and a bad one stays", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren", "2031-07-29");
  const added = wren.add({ nearestStation: "7", description: "hole" });
  const photo = wren.make(added, { type: "photo", image: (await picture()).toString("base64") });
  wren.make("QM1", { type: "photo", image: btoa("GIF89a") });
  wren.make("QM1", { type: "photo" });
  await wren.sync();
  expect(wren.queued.map(({ refusal }) => refusal)).toEqual([
    expect.stringContaining("this file is a GIF"),
    "image must be the file in base 64",
  ]);
  const { id } = await camp.named("QM3");
  expect(await photosOf(camp.db, id)).toMatchObject([{ id: photo.id, by: "Wren", day: "2031-07-29" }]);

  await camp.post(id, { type: "undo", undoes: photo.id });
  expect((await wren.deliver(photo)).confirmation.repeat).toBe(true);
  expect(await photosOf(camp.db, id)).toEqual([]);
});

test("two phones that add the same lead both reach it", async () => {
  const camp = await start();
  for (const each of [await phone(camp, "Wren"), await phone(camp, "Ash")]) {
    each.make(each.add({ nearestStation: "7", description: "hole" }), { type: "note", note: "wet" });
    await each.sync();
    expect(each.queued).toEqual([]);
  }
  expect(await camp.list()).toHaveLength(3);
  const events = await byPeople(camp, (await camp.named("QM3")).id);
  expect(events.map(({ by, type }) => `${by} ${type}`)).toEqual([
    "Wren add",
    "Wren note",
    "Ash note",
    "Ash note",
  ]);
});

test("a tick on a lead that has gone is kept and asked about, and one on an unknown lead stays on the phone", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren");
  const tick = wren.make("QM1", DEAD_END);
  await camp.save("rift.svx", survey("rift", LINES.slice(1)));
  expect((await wren.deliver(tick)).confirmation.warning).toContain("has left the survey files");
  expect(await camp.detail(tick.lead.id)).toMatchObject({ status: "removed", attention: "stranded" });

  wren.copy[1].id = "000000000000";
  wren.make("QM2", DEAD_END);
  await wren.sync();
  expect(wren.queued).toMatchObject([{ refusal: "the server does not know this lead" }]);
});

test("a saved file is recorded once, and a bad change in it costs no other", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren");
  const changes = [wren.make("QM1", { type: "note", note: " " }), null, wren.make("QM2", DEAD_END)];
  const text = changesFile(changes);
  const first = await handIn(changesIn(text, "wren.json", english()), wren.deliver, english());
  expect(first.remarks).toEqual([
    "change 1 (note by Wren: QM1) is not recorded: note is empty",
    "change 2 is not recorded: a change must be a JSON object",
  ]);
  expect(handInSummary(first, english())).toContain("Recorded 1 change; 0 here already; 2 refused.");
  expect(await handIn(changesIn(text, "wren.json", english()), wren.deliver, english())).toMatchObject({
    recorded: 0,
    already: 1,
  });

  expect(() => changesIn(text.slice(0, -9), "wren.json", english())).toThrow("wren.json: not whole");
  expect(() => changesIn("{}", "wren.json", english())).toThrow("wren.json: not a file of changes");
  expect(() => changesIn(text.replace('"version": 1', '"version": 9'), "w", english())).toThrow(
    "upgrade qmtrack",
  );
});

test.each([
  [201, '{"id":"c1","qmId":"q"}', { confirmation: { id: "c1", qmId: "q" } }],
  [200, "<h1>Welcome to the hut's Wi-Fi</h1>", { halt: "no-answer" }],
  [200, '{"id":"c2"}', { halt: "no-answer" }],
  [404, "<h1>Not found</h1>", { halt: "no-answer" }],
  [503, '{"error":"the database is down"}', { halt: "no-answer" }],
  [401, "", { halt: "signed-out" }],
  [400, '{"error":"note is empty"}', { refusal: "note is empty" }],
])("an answer of %i with %s is taken as %j", async (status, body, expected) => {
  const server = createServer((_, response) => response.writeHead(status, { connection: "close" }).end(body));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const request = (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
  const answer = await sendChange({ id: "c1" }, request);
  server.close();
  expect(answer).toEqual(expected);
});

test("restore takes a saved file, also as an editor saves it, and says what it refused", async () => {
  const camp = await start();
  const wren = await phone(camp, "Wren");
  const changes = [wren.make("QM1", DEAD_END), wren.add({ nearestStation: "77", description: "hole" })];
  const file = join(tempFolder(), "wren.json");
  writeFileSync(file, `\uFEFF${changesFile(changes)}`, "utf16le");
  const { status, stdout, stderr } = await runCli(["restore", file], { env: { DATABASE_URL: camp.url } });
  expect(stdout).toContain("Recorded 1 change; 0 here already; 1 refused.");
  expect(stderr).toContain(
    'change 2 (new lead by Wren: a new lead in rift) is not recorded: nearestStation "77"',
  );
  expect(status).toBe(1);
  expect(await camp.named("QM1")).toMatchObject({ outcome: "dead-end", pending: "ready" });
});
