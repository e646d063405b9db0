import { type Browser, chromium } from "playwright-core";
import { findChromium } from "../../tests/support/chromium";
import type { Bench, Row } from "../measurement";
import { serveTree } from "../site";
import { median } from "../timing";

/** From asking for the page, with nothing cached, until its rows are drawn. */
async function secondsToRows(browser: Browser, url: string, withPictures: boolean): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.setBlockedURLs", { urls: withPictures ? [] : ["*/picture.svg*"] });
  await page.goto(url, { waitUntil: "commit" });
  const untilDrawn = await page.evaluate(async () => {
    do await new Promise(requestAnimationFrame);
    while (document.readyState === "loading" || !document.querySelector("tbody tr img"));
    await new Promise(requestAnimationFrame);
    return performance.now();
  });
  await page.waitForLoadState("networkidle");
  await page.close();
  return untilDrawn / 1000;
}

export async function measureListPictures(bench: Bench): Promise<Row[]> {
  const url = `${await serveTree(bench, bench.tree)}/qms`;
  const browser = await chromium.launch({ executablePath: await findChromium(), args: ["--disable-gpu"] });
  bench.onEnd(() => browser.close());
  await secondsToRows(browser, url, true);
  const shown: number[] = [];
  const blocked: number[] = [];
  for (let run = 0; run < bench.runs; run++) {
    shown.push(await secondsToRows(browser, url, true));
    blocked.push(await secondsToRows(browser, url, false));
  }
  return [
    {
      work: "a list with its pictures, against none",
      value: median(shown) / median(blocked),
      aim: 1.1,
      unit: "×",
      detail: `${median(shown).toFixed(2)} s against ${median(blocked).toFixed(2)} s`,
    },
  ];
}
