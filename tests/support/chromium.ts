import { existsSync } from "node:fs";
import { findTool } from "./tools";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env["ProgramFiles(x86)"]}\\Microsoft\\Edge\\Application\\msedge.exe`,
];

export async function findChromium() {
  const found =
    process.env.QMTRACK_CHROMIUM ||
    [...NAMES.map(findTool), ...PLACES].find((path) => path && existsSync(path));
  if (found) return found;
  if (process.platform !== "linux")
    throw new Error("Install Chrome, or name a Chromium in QMTRACK_CHROMIUM.");
  return (await import("@sparticuz/chromium")).default.executablePath();
}
