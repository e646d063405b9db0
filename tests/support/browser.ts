import { existsSync } from "node:fs";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { afterFile } from "./cleanup";
import { findTool } from "./tools";

export const PHONE = { width: 360, height: 740 };
export const LAPTOP = { width: 1280, height: 800 };

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env["ProgramFiles(x86)"]}\\Microsoft\\Edge\\Application\\msedge.exe`,
];

async function findChromium() {
  const found =
    process.env.QMTRACK_CHROMIUM ||
    [...NAMES.map(findTool), ...PLACES].find((path) => path && existsSync(path));
  if (found) return found;
  if (process.platform !== "linux")
    throw new Error("Install Chrome, or name a Chromium in QMTRACK_CHROMIUM.");
  return (await import("@sparticuz/chromium")).default.executablePath();
}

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
