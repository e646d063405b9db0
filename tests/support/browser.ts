import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { findChromium } from "./chromium";
import { afterUse, afterWorker } from "./cleanup";

export const PHONE = { width: 360, height: 740 };
export const LAPTOP = { width: 1280, height: 800 };

/** Chromium draws parts of each window in a process of their own, even with no screen, and starts a spare one too. */
const UNSEEN_PROCESSES = [
  "InitialWebUI",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "WebUIOmniboxPopup",
  "WebUIReloadButton",
];

/** Chromium heeds only the last `--disable-features`, so ours repeats those of Playwright's that could touch a test. */
const OFF_IN_PLAYWRIGHT = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  `--disable-features=${[...UNSEEN_PROCESSES, ...OFF_IN_PLAYWRIGHT].join(",")}`,
];

let browser: Promise<Browser> | undefined;

/** The worker's one browser. */
export function launchBrowser() {
  return (browser ??= findChromium().then(async (executablePath) => {
    const launched = await chromium.launch({ executablePath, args: FLAGS });
    afterWorker(() => launched.close());
    return launched;
  }));
}

/** A page with cookies and storage of its own, as another caver's would be. An open page keeps asking for news, so it is closed after use. */
export async function newPage(options: BrowserContextOptions = {}) {
  const context = await (await launchBrowser()).newContext({ viewport: LAPTOP, ...options });
  afterUse(() => context.close());
  context.setDefaultTimeout(20_000);
  return context.newPage();
}

/** A name that a phone's browser takes to this machine. Unlike localhost, it is no secure origin. */
export const CAMP_HOST = "camp.test";

/** A phone's browser, which keeps its cache, cookies and storage in `profile` when it is closed. */
export async function startPhone(profile: string) {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: await findChromium(),
    args: [...FLAGS, `--host-resolver-rules=MAP ${CAMP_HOST} 127.0.0.1`, "--no-proxy-server"],
    viewport: PHONE,
    hasTouch: true,
  });
  afterUse(() => context.close());
  context.setDefaultTimeout(20_000);
  return context.pages()[0] ?? context.newPage();
}
