import { expect, test } from "vitest";
import { hasUnrecorded, withChanges, withVisit } from "../../../lib/model/trip/report";
import { answerChange } from "../../../lib/tracking/field/receive";
import { expedition, survey } from "../../support/expedition";

async function start() {
  const camp = await expedition({ "rift.svx": survey("rift", [";QM1 A rift.2 - deep pitch"]) });
  const shown = { ...(await camp.named("QM1")), about: "rift QM1" };
  const blank = { by: "Wren", day: "2031-07-29", visits: [], finds: [], queued: [] };
  async function send(report, ticked = []) {
    const sent = withChanges(report, new Set(ticked));
    for (const each of sent.queued) Object.assign(each, await answerChange(camp.db, each.change));
    return sent;
  }
  return { ...camp, shown, send, typed: (fields, report = blank) => withVisit(report, shown, fields) };
}

test("still open leaves a note on an open lead, and nothing to write back", async () => {
  const camp = await start();
  const sent = await camp.send(await camp.send(camp.typed({ result: "still-open", note: "Needs rope" })));
  expect(hasUnrecorded(sent)).toBe(false);
  expect(await camp.detail(camp.shown.id)).toMatchObject({
    pending: null,
    events: [{ type: "note", note: "Visited: still open. Needs rope", day: "2031-07-29" }],
  });
});

test("still open disputes a tick that came after the page was shown, and a refused correction is mended alone", async () => {
  const camp = await start();
  const { id } = camp.shown;
  await camp.post(id, { type: "tick", by: "Ash" });
  const first = await camp.send(camp.typed({ result: "still-open", grade: "Q9" }), [id]);
  expect(hasUnrecorded(first)).toBe(true);
  expect(hasUnrecorded(await camp.send(camp.typed({ grade: "C" }, first), [id]))).toBe(false);
  const qm = await camp.detail(id);
  expect(qm).toMatchObject({ status: "open", grade: "C", attention: "disagreement" });
  expect(qm.events.map(({ type }) => type)).toEqual(["tick", "reopen", "edit"]);
});
