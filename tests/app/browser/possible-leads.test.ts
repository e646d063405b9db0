import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPage, PHONE } from "../../support/browser";
import { runCli } from "../../support/cli";
import { tempFolder } from "../../support/repository";
import { hasCavern } from "../../support/tools";
import { button, faults, notice, ready, serveFiles, visit } from "./site";

const FILES = {
  "pot.svx": `*begin pot
*entrance rift.1
*fix rift.1 0 0 0
*include rift
*include beyond
*equate rift.4 beyond.1
*end pot
`,
  "rift.svx": `*begin rift
*date 2021.07.20
1 2 9.0 090 -10 ; undescended pitch <b>wet</b> (QM A)
2 3 7.0 010 -10 ; crawl continues low (QM C)
3 4 5.0 090 -10 ; draughting choke (QM D)

; Somewhere a side passage was not pushed (QM B).
*end rift
`,
  "beyond.svx": "*begin beyond\n*date 2022.08.01\n1 2 12.0 180 0\n*end beyond\n",
};

test.skipIf(!hasCavern)(
  "from the home page of a repository with no QMs to lines that cavern accepts",
  async () => {
    const { url, path, env } = await serveFiles(FILES);
    const phone = await newPage({ viewport: PHONE, hasTouch: true, isMobile: true });
    const row = (text: string) =>
      phone.locator(".remark", { has: phone.locator(".remark-words", { hasText: text }) });
    await visit(phone, url);
    expect(await phone.getByRole("main").textContent()).toContain("4 possible leads");
    expect(await faults(phone)).toEqual([]);
    await phone.getByRole("link", { name: "Go through the possible leads" }).tap();
    await phone.waitForURL("**/unlisted");
    await ready(phone);
    expect(await row("choke").textContent()).toContain("Survey beyond already leaves from this station");
    await row("pitch").getByRole("button", { name: "Map" }).tap();
    await row("pitch").locator(".lead-pin.chosen").waitFor();
    expect(await faults(phone)).toEqual([]);

    await row("pitch <b>wet</b>").getByRole("button", { name: "Make it a lead" }).tap();
    expect(await phone.getByLabel("Nearest station").inputValue()).toBe("rift.2");
    expect(await phone.getByRole("dialog").getByRole("combobox", { name: "Grade" }).inputValue()).toBe("A");
    await phone.getByLabel("Your name").fill("Ida");
    await phone.getByLabel("Description").fill("Wet p20");
    await button(phone, "Add the lead").tap();
    await notice(phone).getByText("Added as rift QM1").waitFor();
    await row("pitch").waitFor({ state: "detached" });
    expect(await faults(phone)).toEqual([]);

    // Someone else goes through the rest with the keys.
    const page = await newPage();
    const press = (key: string) => page.keyboard.press(key);
    const focused = (text: string) =>
      page.locator(".remark:focus .remark-words", { hasText: text }).waitFor();
    await visit(page, `${url}/unlisted`);
    await page.evaluate("window.isSamePage = true");
    await page.locator(".lead-pin.chosen").waitFor();
    await press("d");
    await page.getByLabel("Your name").fill("Bo");
    await press("Enter");
    await focused("choke");
    await press("d");
    await focused("side passage");
    await press("u");
    await focused("choke");
    await press("j");
    await focused("side passage");
    await press("a");
    await page.locator("[name=nearestStation]:focus").fill("rift.3");
    await press("Enter");
    await notice(page).getByText("Added as rift QM2").waitFor();
    await focused("choke");
    await press("u");
    await focused("side passage");
    expect(await page.evaluate("window.isSamePage")).toBe(true);
    expect(await faults(page)).toEqual([]);

    await visit(page, `${url}/unlisted?show=dismissed`);
    expect(await page.locator(".remark").allTextContents()).toEqual([
      expect.stringMatching(/crawl.*Dismissed by Bo/),
    ]);
    await press("b");
    await page.getByText("Nothing is dismissed").waitFor();
    expect(await (await fetch(`${url}/api/unlisted`)).json()).toMatchObject({ total: 3 });
    expect(await (await fetch(`${url}/api/qms`)).json()).toMatchObject({ total: 1 });

    expect(await runCli(["apply", path], { env })).toMatchObject({ status: 0 });
    expect(readFileSync(join(path, "rift.svx"), "utf8")).toMatch(/^;QM1\s+A\s+rift\.2\s+-\s+Wet p20$/m);
    execFileSync("cavern", ["--warnings-are-errors", "-o", tempFolder(), join(path, "pot.svx")]);
  },
);
