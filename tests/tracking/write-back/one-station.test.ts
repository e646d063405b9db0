import { expect, test } from "vitest";
import { makeBackup } from "../../../lib/tracking/backup/make";
import { restoreBackup } from "../../../lib/tracking/backup/restore";
import { FORMATS } from "../../git/formats";
import { writingCamp } from "./camp";

test("of two new leads that a restore leaves at one Therion station, one is written and the other is named", async () => {
  const { file, open } = FORMATS.find(({ name }) => name === "Therion");
  const [camp, club] = [await writingCamp({ [file]: open }), await writingCamp({ [file]: open })];
  await camp.add({ survey: "rift", nearestStation: "3", description: "aven" });
  await club.add({ survey: "rift", nearestStation: "3", description: "wet slot" });
  await restoreBackup(club.db, await makeBackup(camp.db));

  const { written, skipped } = await club.apply();
  expect(club.read(file).match(/station 3/g)).toHaveLength(1);
  expect(skipped).toMatchObject([{ reason: expect.stringContaining("Therion keeps only one") }]);
  expect(await club.detail(written[0])).toMatchObject({ status: "open", pending: null });
  expect(await club.detail(skipped[0].id)).toMatchObject({ status: "open", pending: "ready" });
});
