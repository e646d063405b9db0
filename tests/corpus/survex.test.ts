import { expect, test } from "vitest";
import { readRepository } from "../../lib/analysis/repository/read";
import { stationsOf } from "../analysis/repository/reading";
import { cavernStations } from "../formats/survex/cavern-stations";
import { corpusPath } from "../support/corpus";
import { hasCavern } from "../support/tools";

test.skipIf(!hasCavern).each(["loser/1623.svx", "dowprov/DowProv.svx"])(
  "%s has cavern's stations",
  async (top) => {
    expect(stationsOf(await readRepository(corpusPath(top)))).toEqual(cavernStations(corpusPath(top)));
  },
);

test("finds the QMs of loser", async () => {
  const { qms } = await readRepository(corpusPath("loser"));
  const count = (values: string[]) =>
    Object.fromEntries(values.map((v) => [v, values.filter((w) => w === v).length]));
  expect(count(qms.map((qm) => qm.outcome ?? qm.status))).toEqual({ open: 271, pushed: 53, "dead-end": 4 });
  expect(count(qms.map((qm) => qm.cave))).toEqual({
    "1623-264": 176,
    "1623-258": 101,
    "1623-2017-cucc-28": 40,
    "1623-161": 5,
    "1623-2017-cucc-24": 4,
    "1623-107": 1,
    "1623-2017-pw-01": 1,
  });
  expect(qms.filter((qm) => qm.stationKnown).length).toBeGreaterThanOrEqual(323);
});
