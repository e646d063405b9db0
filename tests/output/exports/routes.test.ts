import { beforeAll, expect, test, vi } from "vitest";
import { POST as postEvent } from "../../../app/api/qms/[id]/events/route";
import { GET as apiQms } from "../../../app/api/qms/route";
import { GET as caveCsv } from "../../../app/cave/[cave]/qm.csv/route";
import { GET as cavePage } from "../../../app/cave/[cave]/qm.html/route";
import { GET as csv } from "../../../app/qms.csv/route";
import { GET as html } from "../../../app/qms.html/route";
import { GET as txt } from "../../../app/qms.txt/route";
import { siteDatabase } from "../../../lib/store/database/site";
import { axeViolations } from "../../support/axe";
import { newPage, PHONE } from "../../support/browser";
import { afterFile } from "../../support/cleanup";
import { runCli } from "../../support/cli";
import { emptyDatabase } from "../../support/database";
import { copyDemo, tempFolder, writeFiles } from "../../support/repository";

const root = copyDemo();

function call(route, query = "", params = {}, init = {}) {
  return route(new Request(`http://localhost/?${query}`, init), { params: Promise.resolve(params) });
}

const bodyOf = async (...args) => (await call(...args)).text();
const sectionsOf = (page) => page.match(/(?<=<section class=")(open|completed|removed)/g);

beforeAll(async () => {
  const env = { DATABASE_URL: await emptyDatabase() };
  // The second ingest leaves the QMs of last night's survey removed.
  for (const edits of [{}, { "caves-4810/1/galleries/nightshift.svx": "" }]) {
    writeFiles(root, edits);
    const { status, stderr } = await runCli(["ingest", root, "--data", tempFolder()], { env });
    expect(status, stderr).toBe(0);
  }
  vi.stubEnv("DATABASE_URL", env.DATABASE_URL);
  afterFile(() => siteDatabase().$disconnect());
});

test.each([
  ["csv", csv],
  ["human", txt],
  ["html", html],
])("the site's export is what list --format %s prints", async (format, route) => {
  const args = ["list", root, "--format", format, "--grade", "A,B", "--cave", "4810-1,4810-7"];
  const { stdout } = await runCli(args, { env: { FORCE_COLOR: "0" } });
  expect(stdout).toContain("Hole in the floor");
  expect(await bodyOf(route, "grade=A,B&cave=4810-1,4810-7")).toBe(stdout);
});

test("qms.csv shows a tick made in the app", async () => {
  const query = "survey=larder&grade=A";
  const [{ id }] = (await (await call(apiQms, query)).json()).qms;
  const body = JSON.stringify({ type: "tick", by: "Wren", outcome: "dead-end" });
  const headers = { "Content-Type": "application/json" };
  expect((await call(postEvent, "", { id }, { method: "POST", body, headers })).status).toBe(201);

  expect(await bodyOf(csv, query)).not.toContain("larder");
  expect(await bodyOf(csv, `${query}&status=completed`)).toContain(",A,larder.20,larder.20,");
});

test("a cave's qm.csv holds its list and its survey QMs, with a tick made in the app", async () => {
  const [{ id }] = (await (await call(apiQms, "q=C2019-2-02")).json()).qms;
  const body = JSON.stringify({ type: "tick", by: "Wren", outcome: "dead-end", date: "2025-07-30" });
  const headers = { "Content-Type": "application/json" };
  expect((await call(postEvent, "", { id }, { method: "POST", body, headers })).status).toBe(201);

  const table = await bodyOf(caveCsv, "", { cave: "4810-2" });
  expect(table).toContain(',shaft.18,"Dead end (2025-07-30, Wren)",Bring a trowel\r\n');
  expect(table).toContain("\r\nQ2024-2.vestry-03,A,");
  expect(await bodyOf(caveCsv, "status=open", { cave: "4810-2" })).not.toContain("C2019-2-02");
});

test.each([
  ["", ["open", "completed"]],
  ["status=open", ["open"]],
  ["status=all", ["open", "completed", "removed"]],
])("a cave's page with ?%s has the sections %j", async (query, sections) => {
  expect(sectionsOf(await bodyOf(cavePage, query, { cave: "4810-1" }))).toEqual(sections);
});

test.each([
  [404, cavePage, ""],
  [400, csv, "status=wrong"],
  [400, txt, "sort=wrong"],
  [400, html, "year=wrong"],
])("a wrong request is answered %i, with the reason", async (status, route, query) => {
  const response = await call(route, query, { cave: "wrong" });
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({ error: expect.stringContaining("wrong") });
});

test.each(["light", "dark"])("the page fits a phone and passes axe in %s", async (colorScheme) => {
  const page = await newPage({ viewport: PHONE, colorScheme });
  await page.setContent(await bodyOf(html, "status=all&cave=4810-2,4810-7"));
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
});
