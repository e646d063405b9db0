import { expect, test } from "vitest";
import { historyEntries } from "../../lib/store/queries/history-entries";
import { expedition, survey } from "../support/expedition";

const OPEN = [";QM1 A rift.3 - pitch"];
const DEAD_END = [";QM1 A rift.3 rift.3 pitch"];
const PUSHED = [";QM1 A rift.3 rift.9 pitch"];

async function start(lines: string[]) {
  const camp = await expedition({ "rift.svx": survey("rift", lines) });
  const { id } = await camp.named("QM1");
  return {
    post: (body: object) => camp.post(id, body),
    /** What the history makes of the line's change to this. */
    async save(next: string[]) {
      await camp.save("rift.svx", survey("rift", next));
      return (await historyEntries(camp.db, id)).at(-1)?.effect;
    },
  };
}

test("a file decides where nobody has on the site", async () => {
  const { save } = await start(OPEN);
  expect([await save(DEAD_END), await save(OPEN)]).toEqual(["decides", "decides"]);
});

test("a stash does not reopen a lead, and its return only confirms the tick", async () => {
  const { post, save } = await start(OPEN);
  await post({ type: "tick", outcome: "dead-end" });
  expect([await save(DEAD_END), await save(OPEN), await save(DEAD_END)]).toEqual([
    "confirms",
    "none",
    "confirms",
  ]);
});

test("a checkout does not tick a reopened lead, and something new disputes it", async () => {
  const { post, save } = await start(DEAD_END);
  await post({ type: "reopen" });
  expect([await save(OPEN), await save(DEAD_END), await save(PUSHED)]).toEqual([
    "confirms",
    "none",
    "disputes",
  ]);
});
