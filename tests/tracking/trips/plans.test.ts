import { expect, test } from "vitest";
import { localDay } from "../../../lib/base/local-day";
import { qmJson } from "../../../lib/model/json/qm-json";
import { findTrip, plannedTrips } from "../../../lib/store/queries/trips";
import { parseBackup } from "../../../lib/tracking/backup/format";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { parsePlanRequest, parseTripRequest } from "../../../lib/tracking/trips/request";
import { changeTrip, saveTrip } from "../../../lib/tracking/trips/save";
import { expedition, survey } from "../../support/expedition";

const LINES = [";QM1 A rift.2 - deep pitch", ";QM2 B rift.5 - low crawl", ";QM3 C rift.7 - wet slot"];
const PLAN = { by: "Wren", team: "Wren and Ash", date: "2999-08-01" };

async function start() {
  const camp = await expedition({ "rift.svx": survey("rift", LINES) });
  const ids = await Promise.all(["QM1", "QM2", "QM3"].map(async (name) => (await camp.named(name)).id));
  return {
    ...camp,
    ids,
    plan: (leads, more = {}) => saveTrip(camp.db, parsePlanRequest({ ...PLAN, leads, ...more })),
    change: (id, body) => changeTrip(camp.db, id, parseTripRequest({ ...PLAN, ...body })),
    async teams() {
      const qms = await camp.list();
      return ids.map((id) =>
        qmJson(qms.find((qm) => qm.id === id))
          .planned.map(({ team }) => team)
          .join(),
      );
    },
  };
}

test("a plan shows to the end of its day, for each team, and not on a lead that is ticked", async () => {
  const camp = await start();
  const [one, two, three] = camp.ids;
  await camp.plan([one, two]);
  await camp.plan([two], { team: "Ida", date: localDay() });
  await camp.plan([three], { team: "Long ago", date: "2001-01-01" });
  expect(await camp.teams()).toEqual(["Wren and Ash", "Ida,Wren and Ash", ""]);
  expect((await camp.detail(three)).planned).toBeUndefined();
  expect(await camp.detail(one)).toMatchObject({
    status: "open",
    pending: null,
    attention: null,
    decision: null,
  });
  expect((await plannedTrips(camp.db, localDay())).map(({ team }) => team)).toEqual(["Ida", "Wren and Ash"]);
  await camp.post(two, { type: "tick" });
  expect(await camp.teams()).toEqual(["Wren and Ash", "", ""]);
});

test("a trip is changed, called off, planned again and recorded, and nothing sent twice is recorded twice", async () => {
  const camp = await start();
  const [one, two, three] = camp.ids;
  const [trip, twin] = await Promise.all([camp.plan([one, two]), camp.plan([two, one])]);
  expect(twin).toEqual(trip);
  expect((await camp.detail(one)).events).toHaveLength(1);

  const change = { leads: [two, three], team: "Ash", requestId: "first" };
  expect(await camp.change(trip.id, change)).toMatchObject({ leads: [two, three], dropped: [one] });
  expect(await camp.teams()).toEqual(["", "Ash", "Ash"]);
  await camp.change(trip.id, { state: "called-off" });
  await camp.change(trip.id, { state: "called-off" });
  expect(await camp.change(trip.id, change)).toMatchObject({ state: "called-off", team: "Ash" });
  expect(await camp.teams()).toEqual(["", "", ""]);
  expect((await camp.detail(three)).events).toHaveLength(2);

  await camp.change(trip.id, { leads: [one] });
  expect(await camp.teams()).toEqual(["Wren and Ash", "", ""]);
  await camp.change(trip.id, { state: "recorded" });
  expect(await plannedTrips(camp.db, localDay())).toEqual([]);
});

test("an undo takes one lead's plan back, for the lead and for the trip", async () => {
  const camp = await start();
  const [one, two] = camp.ids;
  const { id } = await camp.plan([one, two]);
  await camp.post(one, { type: "undo", undoes: (await camp.detail(one)).latestEvent });
  expect(await camp.teams()).toEqual(["", "Wren and Ash", ""]);
  expect(await findTrip(camp.db, id)).toMatchObject({ leads: [two] });
});

test("a wrong trip is refused whole", async () => {
  const camp = await start();
  await expect(camp.plan([camp.ids[0], "nowhere"])).rejects.toThrow('no QM with the id "nowhere"');
  await expect(camp.change("nothing\0", { state: "recorded" })).rejects.toThrow("there is no trip");
  expect(() => camp.plan([], { team: " ", date: "2031-02-30" })).toThrow(
    /date must be.*team is empty.*leads is empty/,
  );
  expect(await camp.teams()).toEqual(["", "", ""]);
});

test("a plan follows a renumbered lead, and asks nobody about one that has gone", async () => {
  const camp = await start();
  await camp.plan(camp.ids.slice(0, 2));
  await camp.save("rift.svx", survey("rift", [";QM1 B rift.5 - low crawl", ";QM2 C rift.7 - wet slot"]));
  expect(await camp.teams()).toEqual(["", "Wren and Ash", ""]);
  expect(await camp.detail(camp.ids[0])).toMatchObject({ status: "removed", pending: null, attention: null });
});

test("backups carry trips both ways, and calling off a trip that was changed in two places clears every lead", async () => {
  const [base, top] = [await start(), await start()];
  const carry = async (from, to) =>
    restoreBackup(to.db, parseBackup(Buffer.from(JSON.stringify(await makeBackup(from.db))), "backup"));
  const { id } = await base.plan([base.ids[0]]);
  await carry(base, top);
  expect(await carry(base, top)).toMatchObject({ added: 0, already: 1 });
  expect(await top.teams()).toEqual(["Wren and Ash", "", ""]);

  await top.change(id, { leads: top.ids.slice(0, 2) });
  await base.change(id, { state: "called-off" });
  await carry(top, base);
  expect(await findTrip(base.db, id)).toMatchObject({ state: "planned" });
  await base.change(id, { state: "called-off" });
  await carry(base, top);
  expect([await base.teams(), await top.teams()].flat().join("")).toBe("");
});
