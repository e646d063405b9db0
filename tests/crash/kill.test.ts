import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { childrenOf, familyOf, killHard, postgresPid, stillRunning } from "../support/processes";
import { makeRepository, tempFolder } from "../support/repository";
import { startServer } from "../support/server";
import { edition, editionsIn, idsOf, LEADS, notesOf, publish, read, send } from "./editions";

const SEED = Number(process.env.QMTRACK_TEST_SEED ?? 7146);
/** A restart on a busy machine is slow, and this only catches one that never comes. */
const PATIENCE = { timeout: 120_000 };
const VICTIMS = ["worker", "backend", "postmaster", "postgres", "server", "everything"] as const;
const VIEWS = [
  "/api/qms?status=all&limit=1000",
  "/qms.csv?status=all",
  "/qms.html?status=all&cave=pot",
  "/qms?status=all",
];

test("SIGKILL at random moments loses no acknowledged tick and shows no half of an ingest", async () => {
  const path = makeRepository({ "pot.svx": edition(0) });
  const data = tempFolder();
  let server = await startServer({ path, data });
  const ids = await idsOf(server.url);
  const acknowledged: { id: string; note: string }[] = [];
  const faults: string[] = [];
  const editionsSeen = new Set<number>();
  const everyProcess = new Set<number>();
  let logs = "";
  let [latest, sent, reads] = [0, 0, 0];
  let busy = true;
  onTestFinished(() => void (busy = false));

  async function tick() {
    const note = `tick ${sent}`;
    const id = ids[sent++ % ids.length]!;
    const { status, body } = await send(server.url, id, note);
    if (status === 201) acknowledged.push({ id, note });
    else if (status !== 503) faults.push(`a tick got ${status}: ${body.error}`);
  }

  async function look() {
    const view = VIEWS[reads++ % VIEWS.length]!;
    const { status, text } = await read(server.url + view);
    // Next gives a page that fails no other status than 500.
    if (status !== 200 && status !== 503 && !view.startsWith("/qms?")) faults.push(`${view} got ${status}`);
    if (status !== 200) return;
    const editions = editionsIn(text);
    if (editions.length > 1) faults.push(`${view} mixed editions ${editions}`);
    if (!view.startsWith("/api")) return;
    editionsSeen.add(editions[0]!);
    const { total, qms } = JSON.parse(text);
    if (total !== LEADS + editions[0]! || total !== qms.length)
      faults.push(`edition ${editions} had ${total} QMs`);
  }

  async function keep(doing: () => unknown, pauseMs: number) {
    // A server that has been killed gives no answer at all.
    for (; busy; await sleep(pauseMs)) await Promise.resolve(doing()).catch(() => undefined);
  }
  const crowd = [keep(tick, 30), keep(tick, 30), keep(look, 30), keep(() => publish(path, ++latest), 350)];

  const order = fc.shuffledSubarray([...VICTIMS], { minLength: VICTIMS.length });
  const moments = fc.sample(fc.noBias(fc.nat(900)), { seed: SEED, numRuns: VICTIMS.length });
  for (const [round, victim] of fc.sample(order, { seed: SEED, numRuns: 1 })[0]!.entries()) {
    const before = { ticks: acknowledged.length, edition: latest };
    await expect.poll(() => acknowledged.length, PATIENCE).toBeGreaterThan(before.ticks + 2);
    await expect.poll(() => [...editionsSeen].some((seen) => seen > before.edition), PATIENCE).toBe(true);
    const [serve, postmaster] = [server.child.pid!, postgresPid(data)];
    await sleep(moments[round]);
    const all = [...familyOf(serve), ...familyOf(postmaster)];
    for (const pid of all) everyProcess.add(pid);
    killHard(
      {
        worker: () => childrenOf(serve).filter((pid) => pid !== postmaster),
        backend: () => childrenOf(postmaster).slice(-1),
        postmaster: () => [postmaster],
        postgres: () => familyOf(postmaster),
        server: () => [serve],
        everything: () => all,
      }[victim](),
    );
    if (victim !== "server" && victim !== "everything") continue;
    logs += (await server.ended).stderr;
    server = await startServer({ path, data, waitForIngest: false });
  }
  busy = false;
  await Promise.all(crowd);

  await expect
    .poll(async () => editionsIn((await read(server.url + VIEWS[0])).text), PATIENCE)
    .toEqual([latest]);
  await expect
    .poll(async () => (await read(`${server.url}/api/health`)).text, PATIENCE)
    .toBe('{"ingest":"idle"}');
  expect(faults).toEqual([]);
  for (const id of new Set(acknowledged.map((each) => each.id))) {
    const notes = acknowledged.filter((each) => each.id === id).map(({ note }) => note);
    expect(await notesOf(server.url, id)).toEqual(expect.arrayContaining(notes));
  }
  const { status, stderr } = await server.stop();
  expect(status).toBe(0);
  expect(logs + stderr).not.toMatch(/Unhandled|uncaught|Warning/i);
  expect(stillRunning([...everyProcess])).toEqual([]);
}, 600_000);
