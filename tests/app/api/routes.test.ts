import { renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { survey } from "../../support/expedition";
import { serveFiles } from "../../support/lent-site";

const LINES = [
  ";QM1 A rift.3 - pitch in the floor",
  ";QM2 C rift.5 - low crawl",
  ";QM3 B rift.6 rift.6 choke",
];
let root, server;
beforeAll(async () => {
  server = await serveFiles({ "caves-9/1/rift.svx": survey("rift", LINES) });
  root = server.path;
});

const get = async (route) => (await fetch(server.url + route)).json();
const post = (route, body) =>
  fetch(server.url + route, { method: "POST", headers: { "Content-Type": "application/json" }, body });
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

test("lists with filters, sort and paging", async () => {
  expect(await get("/api/qms?status=all&sort=-name&limit=1&offset=2")).toMatchObject({
    total: 3,
    qms: [
      {
        id: expect.any(String),
        cave: "9-1",
        name: "QM1",
        date: "2031-07-20",
        nearestStation: "rift.3",
        line: 11,
      },
    ],
  });
  expect((await get("/api/qms")).total).toBe(2);
  expect(await get("/api/stations?cave=9-1&q=ft.7")).toEqual({ stations: ["rift.7"] });
});

test("a tick is answered 201 and shows in the history", async () => {
  const [{ id }] = (await get("/api/qms?q=crawl")).qms;
  const answer = await post(
    `/api/qms/${id}/events`,
    JSON.stringify({ type: "tick", by: "Wren", outcome: "dead-end" }),
  );
  expect(answer.status).toBe(201);
  expect(await get(`/api/qms/${id}`)).toMatchObject({
    status: "completed",
    outcome: "dead-end",
    resolutionStation: "rift.5",
    events: [{ type: "tick", by: "Wren" }],
  });
});

test.each([
  ["/api/qms?status=gone", undefined, 400],
  ["/api/qms?limit=1001", undefined, 400],
  ["/api/qms?offset=-1", undefined, 400],
  ["/api/qms?sort=id;drop", undefined, 400],
  ["/api/qms/nothing", undefined, 404],
  ["/api/nothing/here", undefined, 404],
  ["/api/qms/%E4", undefined, 400],
  ["/api/qms/a%00b", undefined, 404],
  ["/api/qms/nothing/events", '{"type":"tick","by":"Wren"}', 404],
  ["/api/qms/nothing/events", "{", 400],
  ["/api/qms/nothing/events", "[]", 400],
  ["/api/qms/nothing/events", " ".repeat(70_000), 413],
])("%s is an error (case %#)", async (route, body, status) => {
  const answer = await (body ? post(route, body) : fetch(server.url + route));
  expect([answer.status, await answer.json()]).toEqual([status, { error: expect.any(String) }]);
});

test("follows a save, fails while the repository is away, and follows again when it is back", async () => {
  const save = (...more) =>
    writeFileSync(path.join(root, "caves-9/1/rift.svx"), survey("rift", [...LINES, ...more]));
  const total = async () => (await get("/api/qms?status=all")).total;
  save(";QM4 A rift.8 - aven");
  await eventually(total).toBe(4);

  renameSync(root, `${root}-away`);
  await eventually(() => get("/api/health")).toEqual({ ingest: "failed" });
  expect((await get("/api/qms?status=removed")).total).toBe(0);
  renameSync(`${root}-away`, root);
  await eventually(() => get("/api/health")).toEqual({ ingest: "idle" });

  save(";QM4 A rift.8 - aven", ";QM5 B rift.9 - inlet");
  await eventually(total).toBe(5);
});
