import { renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { emptyDatabase } from "../../support/database";
import { makeRepository, writeFiles } from "../../support/repository";
import { startServer } from "../../support/server";

function survey(name, ...qms) {
  const lines = qms.map(([number, grade, text]) => `;QM${number} ${grade} ${name}.1 - ${text}\n`);
  return `*begin ${name}\n*date 2031.08.09\n1 2 5 0 0\n${lines.join("")}*end ${name}\n`;
}

const RIFT = [1, "A", "Pitch"];
const folder = makeRepository({
  "data/qmtrack.json": '{ "descriptions": "../web" }',
  "data/caves-1700/61/rift.svx": survey("rift", RIFT, [6, "C", "Squeeze"]),
  "data/caves-1700/61/loft.svx": survey("loft", [1, "B", "Chimney"]),
  "data/caves-1700/61/qm.csv":
    "Number,Grade,Description,Completion description\nC1995-61-04,B,Slot,\nC1995-61-X09,X,Aven,Blind\nC1996-61-30,A,Tube,\n",
  "data/caves-1700/5/a.svx": survey("alder", [1, "A", "Ramp"]),
  "data/caves-1800/5/b.svx": survey("birch", [1, "A", "Ledge"]),
  "web/the rift.html":
    '<h2 id="top">Top</h2><p>&lt;img src=x&gt; <a href="qm.html#C1995-61-04">a slot</a><p>\nC1995-61-X09',
});
const SOON = { timeout: 20_000, interval: 200 };
let url;
let ids;

const get = (path) => fetch(url + path, { redirect: "manual" });
const text = async (path) => (await (await get(path)).text()).replaceAll("<!-- -->", "");
const bothWays = (path) => [path, path.replace(/(?=\?)|$/, "/")];

beforeAll(async () => {
  ({ url } = await startServer({ path: join(folder, "data"), env: { DATABASE_URL: await emptyDatabase() } }));
  const { qms } = await (await get("/api/qms?status=all")).json();
  ids = Object.fromEntries(qms.map(({ description, id }) => [description, id]));
}, 300_000);

describe("troggle's addresses", () => {
  test.each([
    ["/cave/qms/1700-61", "/cave/1700-61?status=all"],
    ["/cave/qms/61", "/cave/1700-61?status=all"],
    ["/getQMs/61", "/api/qms?cave=1700-61&limit=1000"],
    ["/downloadqms?cave_id=61", "/cave/1700-61/qm.csv"],
  ])("%s redirects", async (path, target) => {
    for (const address of bothWays(path)) expect((await get(address)).headers.get("Location")).toBe(target);
    expect((await get(target)).status).toBe(200);
  });

  test.each([
    ["1995-04B", "Slot"],
    ["1995-4", "Slot"],
    ["1995-04C", "Slot"],
    ["1995-X09X", "Aven"],
    ["C1996-61-30", "Tube"],
    ["2031-1A", "Pitch"],
    ["2031-loft-1", "Chimney"],
    ["2031-1B-loft", "Chimney"],
    ["rift.QM1", "Pitch"],
  ])("%s is a QM", async (name, description) => {
    for (const address of bothWays(`/cave/61/${name}`))
      expect((await get(address)).headers.get("Location")).toBe(`/qm/${ids[description]}`);
  });

  test("a short cave name works on every route, and an unclear one is explained", async () => {
    for (const rest of ["", "/qm.html", "/qm.csv", "/qm.csv/"]) {
      expect(await text(`/cave/61${rest}`)).toContain("Chimney");
      expect(await text(`/cave/5${rest}`)).toMatch(/1700-5.*1800-5/);
    }
    expect(await text("/cave/5/2031-1A")).toContain('href="/cave/1800-5/2031-1A"');
    const choice = await text("/cave/61/2031-1");
    for (const id of [ids.Pitch, ids.Chimney]) expect(choice).toContain(`href="/qm/${id}"`);
  });

  test.each([
    ["/cave/61/1995-40B", 404],
    ["/cave/61/%00", 404],
    ["/cave/qms/1", 404],
    ["/getQMs/%00", 404],
    ["/downloadqms", 400],
    ["/newqmnumber?cave=61&year=95", 400],
    ["/newqmnumber?survey=nowhere", 404],
  ])("%s answers %i", async (path, status) => expect((await get(path)).status).toBe(status));

  test.each([
    ["cave=61&year=1995", "5"],
    ["cave=1700-61&year=1997", "1"],
    ["survey=LOFT", "2"],
  ])("the next number for %s is %s", async (query, number) => {
    for (const address of bothWays(`/newqmnumber?${query}`)) expect(await text(address)).toBe(number);
  });

  test("a removed QM's number is not free", async () => {
    writeFiles(folder, { "data/caves-1700/61/rift.svx": survey("rift", RIFT) });
    await expect.poll(() => text(`/api/qms/${ids.Squeeze}`), SOON).toContain('"status":"removed"');
    expect(await text("/newqmnumber/?survey=rift")).toBe("7");
  });
});

describe("descriptions", () => {
  test("a tick in the app makes a mention stale", async () => {
    expect(await text("/problems")).toMatch(/href="\/mentions">Stale mentions\D+1</);
    expect(await text("/mentions")).not.toContain("a slot");
    const body = JSON.stringify({ type: "tick", by: "Wren", outcome: "dead-end" });
    const headers = { "Content-Type": "application/json" };
    await fetch(`${url}/api/qms/${ids.Slot}/events`, { method: "POST", headers, body });
    expect(await text("/mentions")).toContain("a slot");
  });

  test("a QM's page leads to the passage, as text", async () => {
    expect(await text(`/qm/${ids.Slot}`)).toContain('href="/mentions/the%20rift.html#line-1"');
    expect(await text("/mentions/the%20rift.html")).toContain(
      "<blockquote>&lt;img src=x&gt; a slot</blockquote>",
    );
    expect((await get("/mentions/other.html")).status).toBe(404);
  });

  test("a new page and a public address show without a restart", async () => {
    writeFiles(folder, { "web/new.html": '<p id="end">C1996-61-30' });
    await expect.poll(() => text(`/qm/${ids.Tube}`), SOON).toContain("/mentions/new.html");
    const descriptions = { folder: "../web", url: "https://caves.example/61" };
    writeFiles(folder, { "data/qmtrack.json": JSON.stringify({ descriptions }) });
    await expect.poll(() => text(`/qm/${ids.Tube}`), SOON).toContain("https://caves.example/61/new.html#end");
  });

  test("a missing folder is a problem, and loses nothing", async () => {
    renameSync(join(folder, "web"), join(folder, "moved"));
    await expect.poll(() => text("/problems"), SOON).toContain("is missing or cannot be read");
    expect(await text("/mentions")).toContain("C1995-61-X09");
  });
});
