import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { connect } from "../../../lib/store/database/client";
import { markIngestEnded } from "../../../lib/store/queries/ingest-status";
import { axeViolations } from "../../support/axe";
import { newPage } from "../../support/browser";
import { afterFile } from "../../support/cleanup";
import { writeFiles } from "../../support/repository";
import { RIFT, serveFiles, visit } from "./site";

test("the site follows the ingest: its first run, an empty repository, a new file and a failure", async () => {
  const { url, path, env } = await serveFiles({ "rift.svx": "*begin rift\n1 2 5 0 0\n*end rift\n" });
  const page = await newPage();
  const reloaded = async () => {
    await visit(page, url);
    return page.locator("body").innerText();
  };

  // A first ingest this small is over before a browser can look, so its state is put back.
  const db = connect(env.DATABASE_URL);
  afterFile(() => db.$disconnect());
  await db.repository.updateMany({ data: { ingestState: "running", finishedAt: null } });
  await page.goto(url);
  await page.getByText("Reading the survey files for the first time").waitFor();
  expect(await page.getByText("No QMs yet").count()).toBe(0);
  await markIngestEnded(db, null);
  await page.getByText("No QMs yet").waitFor();
  expect(await page.locator("footer").textContent()).toContain("Survey files last read");

  writeFiles(path, { "rift.svx": RIFT });
  await expect.poll(reloaded, { interval: 300 }).toContain("3 open QMs");

  renameSync(path, `${path}-moved`);
  await expect.poll(reloaded, { interval: 300 }).toContain("The survey files could not be read");
  expect(await page.getByRole("main").getByRole("alert").textContent()).toContain(path);
  expect(await page.getByRole("main").textContent()).toContain("3 open QMs");
  expect(await axeViolations(page)).toEqual([]);
});
