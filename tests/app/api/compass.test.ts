import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cavern, compassData, FIRST_TRIP, SECOND_TRIP, SHEET } from "../../formats/processed/compass";
import { serveFiles } from "../../support/lent-site";
import { hasCavern } from "../../support/tools";

test.skipIf(!hasCavern)(
  "a Compass folder goes from a notice to placed leads, and follows its .3d",
  async () => {
    const { url, path: root } = await serveFiles({ "thistle.dat": compassData(FIRST_TRIP) });
    const page = async (path: string) => (await fetch(url + path)).text();
    const leads = async () => JSON.parse(await page("/api/qms")).qms;
    const soon = { timeout: 30_000, interval: 200 };
    expect(await page("/")).toContain("this Compass file is not read");

    cavern(root, "thistle.dat");
    writeFileSync(join(root, "leads.csv"), `${SHEET}B2,Pit,C,No\n`);
    await expect.poll(leads, soon).toMatchObject([{ position: { y: 30.48 } }, {}, { position: null }]);
    const ids = (await leads()).map(({ id }: { id: string }) => id);

    writeFileSync(join(root, "thistle.dat"), compassData(FIRST_TRIP, SECOND_TRIP));
    cavern(root, "thistle.dat");
    await expect
      .poll(leads, soon)
      .toMatchObject([
        { id: ids[0], cave: "thistle", suggestion: { resolutionStation: "B1" } },
        { id: ids[1] },
        { id: ids[2], route: { entrance: "A1" } },
      ]);
    expect(await page(`/qm/${ids[0]}`)).toContain("A leg surveyed later (2021-08-02)");
    expect((await fetch(`${url}/api/map/plan?cave=thistle`)).status).toBe(200);
    for (const near of ["A2", "A3.5"])
      expect(JSON.parse(await page(`/api/qms?near=${near}&within=1`)).total).toBe(1);

    const body = JSON.stringify({ type: "tick", by: "Wren", resolutionStation: "B1" });
    const headers = { "Content-Type": "application/json" };
    const ticked = await fetch(`${url}/api/qms/${ids[0]}/events`, { method: "POST", headers, body });
    expect(await ticked.json()).toMatchObject({
      qm: { status: "completed", resolutionStation: "B1" },
      warning: null,
    });
  },
);
