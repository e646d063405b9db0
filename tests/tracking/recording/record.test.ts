import { expect, test } from "vitest";
import { expedition, survey } from "../../support/expedition";

async function start(line = ";QM1 A rift.3 - pitch in the floor") {
  const camp = await expedition({
    "caves-9/1/1.svx": "*begin 1\n*include rift\n*include below\n*end 1\n",
    "caves-9/1/rift.svx": survey("rift", [line]),
    "caves-9/1/below.svx": survey("below", []),
  });
  const { id } = await camp.named("QM1");
  return { post: (body) => camp.post(id, body), detail: () => camp.detail(id) };
}

test("a resolution station is named in full, or kept as typed with a warning", async () => {
  const { post } = await start();
  expect(await post({ type: "tick", resolutionStation: "Below.2" })).toMatchObject({
    qm: {
      status: "completed",
      outcome: "pushed",
      resolutionStation: "1.below.2",
      typed: { resolutionStation: "below.2" },
    },
    warning: null,
  });
  expect(await post({ type: "tick", resolutionStation: "tonight.1" })).toMatchObject({
    qm: { resolutionStation: "tonight.1" },
    warning: expect.stringContaining("not in the survey data"),
  });
});

test("the QM's own station means a dead end", async () => {
  const { post } = await start();
  await expect(post({ type: "tick", outcome: "pushed", resolutionStation: "rift.3" })).rejects.toThrow(
    /dead end/,
  );
  expect((await post({ type: "tick", resolutionStation: "rift.3" })).qm.outcome).toBe("dead-end");
});

test("two people who tick at once both keep their notes, and the second is told", async () => {
  const { post, detail } = await start();
  const answers = await Promise.all([
    post({ type: "tick", by: "Ash", note: "goes", resolutionStation: "below.1" }),
    post({ type: "tick", by: "Bo", note: "goes well" }),
  ]);
  expect(answers.filter((answer) => answer.alreadyTicked)).toHaveLength(1);
  const qm = await detail();
  expect(qm.events.map(({ note }) => note).sort()).toEqual(["goes", "goes well"]);
  expect(qm.resolutionStation).toBe("1.below.1");
});

test("undo brings back what stood before", async () => {
  const { post } = await start();
  const first = await post({ type: "tick", by: "Ash", outcome: "dead-end" });
  const second = await post({ type: "tick", by: "Bo", resolutionStation: "below.1" });
  expect((await post({ type: "undo", undoes: second.event.id })).qm.outcome).toBe("dead-end");
  expect((await post({ type: "undo", undoes: first.event.id })).qm.status).toBe("open");
  await expect(post({ type: "undo", by: "Cy", undoes: first.event.id })).rejects.toThrow(
    /can still be undone/,
  );
});

test("a form sent twice makes one event, but one edited in between loses nothing", async () => {
  const { post, detail } = await start();
  const form = { type: "tick", note: "goes", requestId: "r1" };
  const [first, again] = await Promise.all([post(form), post(form)]);
  expect(again).toEqual(first);
  await post({ ...form, note: "goes, and then some" });
  await post({ type: "note", note: "no id" });
  await post({ type: "note", note: "no id" });
  expect((await detail()).events.map(({ note }) => note)).toEqual(["goes", "goes, and then some", "no id"]);
});

test.each([
  [{ type: "shout" }, /type must be/],
  [{ type: "tick", by: " " }, /by is empty/],
  [{ type: "tick", date: "2031-02-30" }, /date must be a real day/],
  [{ type: "tick", resolutionStation: "two words.1" }, /survey\.station/],
  [{ type: "note" }, /note is empty/],
  [{ type: "note", note: "x".repeat(5001) }, /longer than 5000/],
])("bad form %# is refused", async (body, message) => {
  const { post, detail } = await start();
  await expect(async () => post(body)).rejects.toThrow(message);
  expect((await detail()).events).toEqual([]);
});

test("a late tick that is sent twice is one, and the same tick from someone up to date settles the matter", async () => {
  const { post, detail } = await start();
  await post({ type: "tick", by: "Ash", resolutionStation: "below.1" });
  const tick = { type: "tick", outcome: "dead-end" };
  for (const basedOn of [null, null]) await post({ ...tick, basedOn });
  expect(await detail()).toMatchObject({ attention: "disagreement", events: { length: 2 } });
  for (const basedOn of [undefined, undefined]) await post({ ...tick, basedOn });
  expect(await detail()).toMatchObject({ attention: null, outcome: "dead-end", events: { length: 3 } });
});
