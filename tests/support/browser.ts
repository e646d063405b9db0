import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { findChromium } from "./chromium";
import { afterFile } from "./cleanup";

export const PHONE = { width: 360, height: 740 };
export const LAPTOP = { width: 1280, height: 800 };

const FLAGS = ["--disable-gpu", "--disable-quic"];

let browser: Promise<Browser> | undefined;

/** The test file's one browser, closed when the file ends. */
export function launchBrowser() {
  return (browser ??= findChromium().then(async (executablePath) => {
    const launched = await chromium.launch({ executablePath, args: FLAGS });
    afterFile(() => launched.close());
    return launched;
  }));
}

/** A page with cookies and storage of its own, as another caver's would be. */
export async function newPage(options: BrowserContextOptions = {}) {
  const context = await (await launchBrowser()).newContext({ viewport: LAPTOP, ...options });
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
  afterFile(() => context.close());
  context.setDefaultTimeout(20_000);
  return context.pages()[0] ?? context.newPage();
}
