import pg from "pg";
import { expect, test } from "vitest";
import { axeViolations } from "../../support/axe";
import { newPage } from "../../support/browser";
import { afterFile } from "../../support/cleanup";
import { button, RIFT, serveFiles } from "./site";

test("a page whose query fails says so, and recovers when asked to try again", async () => {
  const { url, env } = await serveFiles({ "rift.svx": RIFT });
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  afterFile(() => client.end());
  const page = await newPage();

  await client.query('ALTER TABLE "Problem" RENAME TO hidden');
  expect((await page.goto(`${url}/problems`))?.status()).toBe(500);
  await page.getByRole("heading", { name: "This page could not be shown" }).waitFor();
  expect(await axeViolations(page)).toEqual([]);

  await client.query('ALTER TABLE hidden RENAME TO "Problem"');
  await button(page, "Try again").click();
  await page.getByRole("heading", { name: "Problems", exact: true }).waitFor();
});
