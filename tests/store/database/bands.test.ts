import { expect, test } from "vitest";
import { parseFilter } from "../../../lib/model/filters/filter";
import { parseSort } from "../../../lib/model/filters/sort";
import { inTransaction } from "../../../lib/store/database/client";
import { lockPlaces } from "../../../lib/store/database/locks";
import { countBands, QMS_PER_BAND, shortcutTo } from "../../../lib/store/queries/bands";
import { savePlaces } from "../../../lib/store/queries/places";
import { allQms } from "../../../lib/store/queries/qms";
import { catchUpPlaces } from "../../../lib/tracking/placing/places";
import { expedition } from "../../support/expedition";

const STATIONS = 450;
const PAGE = 97;
const numbers = (count) => Array.from({ length: count }, (_, n) => n);

/** Two QMs at each station, unless `shift` moves them. One in five is completed. */
function pot({ qms = 2 * STATIONS, shift = 0 } = {}) {
  const lines = numbers(qms).map((n) => {
    const station = `pot.${(n + (n % 3 ? 0 : shift)) % STATIONS}`;
    return `;QM${n + 1} ${"ABC"[n % 3]} ${station} ${n % 5 ? "-" : station} lead number ${n}`;
  });
  const legs = numbers(STATIONS).map((n) => `${n} ${n + 1} 5 090 -10`);
  return ["*begin pot", "*date 2031.07.20", ...legs, ...lines, "*end pot", ""].join("\n");
}

/** Many depths tie, a gap is often unknown, and one tie is longer than a band. */
function places(stations, stretch = 1) {
  const whereabouts = (n) => ({
    position: null,
    depth: ((n * 37) % 101) * 0.07 * stretch - 3,
    route: { length: n < 150 ? 12.5 : n * stretch },
    nearby: n % 3 ? { gap: ((n * 53) % 211) / 10 } : null,
  });
  return new Map(stations.map((n) => [`pot.${n}`, whereabouts(n)]));
}

async function expectPagesToAgree({ db }, sorts = ["depth", "-depth", "distance,name", "-distance", "-gap"]) {
  for (const params of [{}, { status: "all" }, { grade: "a,b" }])
    for (const sort of sorts) {
      const query = { filter: parseFilter(params), sort: parseSort(sort) };
      const whole = (await allQms(db, query)).map(({ id }) => id);
      for (let offset = 2 * PAGE; offset < whole.length + PAGE; offset += PAGE) {
        const page = (await allQms(db, { ...query, offset, limit: PAGE })).map(({ id }) => id);
        expect(page, JSON.stringify({ params, sort, offset })).toEqual(whole.slice(offset, offset + PAGE));
      }
    }
}

test("far pages by depth, distance and gap are those of the whole list, whatever changed since the bands were counted", async () => {
  const camp = await expedition({ "pot.svx": pot() });
  const { db } = camp;
  const [early, late] = [numbers(STATIONS - 40), numbers(STATIONS).slice(-40, -5)];
  await savePlaces(db, places(early), { only: true });
  expect(await db.unbanded.count()).toBe(0);
  for (const descending of [false, true]) {
    const { skipped } = await shortcutTo(db, 600, "open", { measure: "depth", descending });
    expect(600 - skipped).toBeLessThan(QMS_PER_BAND);
  }

  for (const { id } of (await camp.list({ status: "open" })).slice(0, 4))
    await camp.post(id, { type: "tick", outcome: "dead-end" });
  await camp.save("pot.svx", pot({ qms: 2 * STATIONS - 20, shift: 7 }));
  await savePlaces(db, places(late), { only: false });
  await expectPagesToAgree(camp);

  await catchUpPlaces(db);
  expect(await db.unbanded.count()).toBe(0);
  await savePlaces(db, places(early, -2), { only: true });
  await expectPagesToAgree(camp, ["depth", "-distance"]);
});

test("a tick does not wait while the bands are counted, and is counted once", async () => {
  const camp = await expedition({ "pot.svx": pot() });
  await savePlaces(camp.db, places(numbers(STATIONS)), { only: true });
  const [first, second] = await camp.list({ status: "open", maxDepth: "-2" });
  await camp.post(first.id, { type: "tick", outcome: "dead-end" });
  await inTransaction(camp.db, async (tx) => {
    await lockPlaces(tx);
    await countBands(tx);
    await camp.post(second.id, { type: "tick", outcome: "dead-end" });
  });
  await expectPagesToAgree(camp, ["depth"]);
});
