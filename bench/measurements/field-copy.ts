import { chromium } from "playwright-core";
import { findChromium } from "../../tests/support/chromium";
import type { Bench, Row } from "../measurement";
import { gzippedKb, serveTree } from "../site";
import { median } from "../timing";

const SLOWDOWN = 4;

/** The field page with every cave: what a phone fetches, and how soon a slow one with no connection can search. */
export async function measureFieldCopy(bench: Bench): Promise<Row[]> {
  const site = await serveTree(bench, bench.tree);
  const context = await chromium.launchPersistentContext(bench.tempFolder(), {
    executablePath: await findChromium(),
    args: ["--disable-gpu"],
    viewport: { width: 360, height: 740 },
  });
  bench.onEnd(() => context.close());
  const page = await context.newPage();
  await page.goto(`${site}/field`);
  await page.getByLabel("Every cave").check();
  await page.getByRole("button", { name: "Keep on this phone" }).click();
  await page.locator("#leads li").first().waitFor();
  const leads = await page.locator("#count").textContent();
  await page.close();
  await context.setOffline(true);

  const seconds: number[] = [];
  for (let run = 0; run < bench.runs; run++) {
    const slow = await context.newPage();
    await (await context.newCDPSession(slow)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await slow.goto(`${site}/field`, { waitUntil: "commit" });
    const untilDrawn = await slow.evaluate(async () => {
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector("#leads li"));
      await new Promise(requestAnimationFrame);
      return performance.now();
    });
    seconds.push(untilDrawn / 1000);
    await slow.close();
  }

  const [copy, shell] = [await gzippedKb(`${site}/api/field/copy?all`), await gzippedKb(`${site}/field`)];
  return [
    {
      work: "field copy of every cave, gzipped",
      value: copy + shell,
      aim: 1000,
      unit: " kB",
      detail: `the copy ${copy.toFixed(0)} kB, the page ${shell.toFixed(0)} kB`,
    },
    {
      work: `field page to its list, ${SLOWDOWN} times slower`,
      value: median(seconds),
      aim: 2,
      unit: " s",
      detail: `${leads} open; slowest ${Math.max(...seconds).toFixed(2)} s`,
    },
  ];
}
