import { expect, test } from "vitest";
import { FORMATS, PITCH } from "../../git/formats";
import { survey } from "../../support/expedition";
import { writingCamp } from "../write-back/camp";

test.each(FORMATS)(
  "$name: deleting the ticked one of two versions of a line asks where the tick goes",
  async ({ file, open }) => {
    const camp = await writingCamp({ [file]: open });
    const find = async (text) => (await camp.list()).find(({ description }) => description === text);
    const { id } = await find(PITCH);
    await camp.post(id, { type: "tick", outcome: "dead-end" });
    await camp.apply();

    const theirs = open.replace(PITCH, `${PITCH} is wet`);
    const theirLine = theirs.split("\n").find((line) => line.includes(PITCH));
    await camp.save(file, camp.read(file).replace(/^.*pitch in the floor/m, `${theirLine}\n$&`));
    await camp.save(file, theirs);
    const survivor = await find(`${PITCH} is wet`);
    expect(survivor).toMatchObject({ status: "open", attention: "doubtful-match" });

    await camp.post(id, { type: "settle", moveTo: survivor.id });
    expect(await camp.detail(survivor.id)).toMatchObject({ status: "completed", pending: "ready" });
    expect((await camp.list()).filter(({ attention }) => attention)).toEqual([]);
  },
);

test("nobody is asked when a ticked lead is deleted and its neighbour takes its number", async () => {
  const camp = await writingCamp({
    "rift.svx": survey("rift", [";QM1 A rift.2 - pitch", ";QM2 C rift.2 - low crawl"]),
  });
  await camp.act("QM1", { outcome: "dead-end" });
  await camp.apply();
  await camp.save("rift.svx", survey("rift", [";QM1 C rift.2 - low crawl"]));
  expect(await camp.named("QM1")).toMatchObject({
    description: "low crawl",
    status: "open",
    attention: null,
  });
});
