import { expect, test } from "vitest";
import { faults } from "../app/browser/site";
import { newPage, PHONE } from "../support/browser";
import { runCli } from "../support/cli";
import { corpusPath } from "../support/corpus";
import { tempFolder } from "../support/repository";
import { hostFolder } from "../support/static-host";
import { hasCavern } from "../support/tools";

test.skipIf(!hasCavern)(
  "a published loser opens from a sub-path, filters, and shows the route of a lead that is linked to",
  async () => {
    const out = tempFolder();
    expect((await runCli(["publish", corpusPath("loser"), out])).status).toBe(0);
    const site = await hostFolder(out, "/club/leads/");
    const filters = ["--cave", "1623-264", "--grade", "A", "--kind", "pitch"];
    const listed = await runCli(["list", corpusPath("loser"), ...filters, "--format", "json"]);
    const expected = JSON.parse(listed.stdout).length;
    expect(expected).toBeGreaterThan(1);

    const page = await newPage();
    const strays: string[] = [];
    page.on("request", (request) => request.url().startsWith(site) || strays.push(request.url()));
    page.on("response", (response) => response.ok() || strays.push(response.url()));
    page.on("pageerror", (error) => strays.push(error.message));
    await page.goto(site);
    expect(await faults(page)).toEqual([]);
    await page.locator('a[href="caves/1623-264/index.html"]').click();
    await page.locator("[name=grade]").selectOption("A");
    await page.locator("[name=kind]").selectOption("pitch");
    const shown = page.locator("#leads > li:not(.hidden)");
    expect(await shown.count()).toBe(expected);

    const lead = shown.filter({ has: page.locator(".route") }).first();
    const description = await lead.locator(".description").textContent();
    await lead.locator(".link").click();
    await lead.locator(".route").waitFor();
    const way = await page.locator("#way").getAttribute("d");
    expect(way?.length).toBeGreaterThan(20);
    expect(await faults(page)).toEqual([]);

    const phone = await newPage({ viewport: PHONE });
    await phone.goto(page.url());
    await phone.locator("#chosen .route").waitFor();
    expect(await phone.locator("#chosen .description").textContent()).toBe(description);
    expect(await phone.locator("#way").getAttribute("d")).toBe(way);
    expect(strays).toEqual([]);
  },
  240_000,
);
