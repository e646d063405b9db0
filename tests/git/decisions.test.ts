import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gitIn } from "../support/git";
import { makeRepository, tempFolder } from "../support/repository";
import { FORMATS, PITCH } from "./formats";
import { servedCamp } from "./served-camp";

const DEAD = { type: "tick", outcome: "dead-end" };

const slow = makeRepository({ "slow.cjs": "const now = Date.now; Date.now = () => now() - 365 * 864e5;" });
const A_YEAR_SLOW = { NODE_OPTIONS: `--require ${join(slow, "slow.cjs")}` };

describe.each(FORMATS)("in $name", ({ file, open, dead }) => {
  test("a reopening outlasts a checkout of an old branch and back", async () => {
    const camp = await servedCamp({ [file]: open });
    camp.git.run("branch", "old");
    await camp.save({ [file]: dead });
    camp.git.commit();
    const { id } = await camp.find(PITCH);
    await camp.post(id, { type: "reopen" });
    await camp.run("checkout", "old");
    await camp.run("checkout", "main");
    expect(await camp.detail(id)).toMatchObject({ status: "open", pending: "ready" });
    expect(await camp.attention()).toEqual([]);
  });

  test("a patch that arrives after a reopening or an undo does not complete the lead", async () => {
    const camp = await servedCamp({ [file]: open });
    const [pitch, crawl] = [await camp.find(PITCH), await camp.find("low crawl")];
    await camp.post(pitch.id, DEAD);
    const { event } = await camp.post(crawl.id, DEAD);
    const patch = await camp.patch();
    await camp.post(pitch.id, { type: "reopen" });
    await camp.post(crawl.id, { type: "undo", undoes: event.id });

    const home = tempFolder();
    camp.git.run("clone", ".", home);
    expect(gitIn(home).apply(patch)).toBe(true);
    gitIn(home).commit();
    await camp.run("pull", home, "main");
    const both = (pending) => [pitch, crawl].map(() => ({ status: "open", pending, attention: null }));
    expect(await camp.list()).toMatchObject(both("ready"));
    await camp.apply();
    expect(await camp.list()).toMatchObject(both(null));
  });

  test("what was applied is pending again after a stash or a revert", async () => {
    const camp = await servedCamp({ [file]: open });
    const { id } = await camp.find(PITCH);
    await camp.post(id, DEAD);
    const takesLeads = !file.endsWith(".csv");
    const added =
      takesLeads &&
      (await camp.add({ survey: "rift", nearestStation: "3", grade: "B", description: "window" }));
    const expectPending = async (pending) => {
      expect(await camp.detail(id)).toMatchObject({ status: "completed", pending });
      if (added)
        expect(await camp.detail(added.id)).toMatchObject({ status: "open", description: "window", pending });
      expect(await camp.attention()).toEqual([]);
    };
    await camp.apply();
    const written = camp.read(file);
    await camp.run("stash");
    await expectPending("ready");
    await camp.apply();
    expect(camp.read(file)).toBe(written);
    await expectPending(null);
    camp.git.commit();
    await camp.run("revert", "--no-edit", "HEAD");
    await expectPending("ready");
  });

  test("camp and the club decide differently, and the club's clock is a year slow", async () => {
    const camp = await servedCamp({ [file]: dead });
    const club = await servedCamp({ [file]: dead }, A_YEAR_SLOW);
    const { id } = await camp.find(PITCH);
    await camp.post(id, { type: "reopen", by: "Bo" });
    await camp.post(id, { ...DEAD, by: "Bo" });
    const { event } = await club.post(id, { type: "reopen", by: "Cy" });
    expect(Date.now() - Date.parse(event.at)).toBeGreaterThan(360 * 864e5);

    const { stderr } = await carry(club, camp);
    expect(stderr).toContain("1 QM needs a decision");
    expect(await camp.attention()).toMatchObject([{ qmId: id, reason: "disagreement" }]);
    const disputed = await camp.detail(id);
    expect(disputed).toMatchObject({ status: "open", pending: "disputed" });
    expect((await camp.patch()).length).toBe(0);

    await camp.post(id, { ...DEAD, basedOn: disputed.events.at(-1).id });
    await carry(camp, club);
    for (const site of [camp, club])
      expect(await site.detail(id)).toMatchObject({ status: "completed", attention: null });
  });
});

async function carry(from, to) {
  const backup = join(tempFolder(), "backup.json");
  await from.cli("backup", backup);
  return to.cli("restore", backup);
}

test.each(FORMATS.slice(0, 2))(
  "two people add a pitch at one station with different grades, in $name",
  async ({ file, open }) => {
    const [camp, club] = [await servedCamp({ [file]: open }), await servedCamp({ [file]: open })];
    const pitch = { survey: "rift", nearestStation: "3", description: "pitch" };
    const [ours, theirs] = [
      await camp.add({ ...pitch, grade: "A" }),
      await club.add({ ...pitch, grade: "C" }),
    ];
    await club.post(theirs.id, { type: "note", note: "40 m rope" });
    expect((await carry(club, camp)).stderr).toContain("1 QM needs a decision");
    expect(await camp.attention()).toMatchObject([
      { qmId: theirs.id, reason: "doubtful-match", otherId: ours.id },
    ]);
    await carry(camp, club);
    expect(await club.attention()).toMatchObject([{ qmId: theirs.id, otherId: ours.id }]);

    await camp.post(theirs.id, { type: "settle", moveTo: ours.id });
    await carry(camp, club);
    for (const site of [camp, club]) {
      expect(await site.attention()).toEqual([]);
      expect(await site.detail(theirs.id)).toMatchObject({ status: "removed" });
      const kept = await site.detail(ours.id);
      expect(kept).toMatchObject({ grade: "A", pending: "ready" });
      expect(kept.events).toContainEqual(expect.objectContaining({ type: "note", note: "40 m rope" }));
      expect(kept.events).toContainEqual(
        expect.objectContaining({ type: "add", description: "pitch", grade: "A" }),
      );
    }
  },
);

test("a record gives the person's day, or else the server's, and never the day in UTC", async () => {
  const [{ file, open }] = FORMATS;
  // At any hour, one of these two is on another day than Greenwich.
  const TZ = new Date().getUTCHours() < 11 ? "Etc/GMT+12" : "Etc/GMT-14";
  const camp = await servedCamp({ [file]: open }, { TZ });
  await camp.post((await camp.find(PITCH)).id, { ...DEAD, day: "2031-08-02" });
  const { event } = await camp.post((await camp.find("low crawl")).id, { ...DEAD, by: "Ash" });
  const there = new Date(event.at).toLocaleDateString("en-CA", { timeZone: TZ });
  expect(there).not.toBe(event.at.slice(0, 10));
  await camp.apply();
  expect(camp.read(file)).toContain("; Ticked 2031-08-02 by Wren");
  expect(camp.read(file)).toContain(`; Ticked ${there} by Ash`);
});
