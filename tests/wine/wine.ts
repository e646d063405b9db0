import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { afterFile } from "../support/cleanup";
import { tempFolder } from "../support/repository";

/** Holds `node.exe` and the installed package. */
export const FOLDER = process.env.QMTRACK_WINE_FOLDER ?? "";
if (!FOLDER || Object.keys(networkInterfaces()).join() !== "lo")
  throw new Error("Run these tests with `npm run test:wine`.");

const prefix = tempFolder();
export const DRIVE_C = join(prefix, "drive_c");
/** Wine would offer to download Mono and Gecko, and add entries to the desktop's menus. */
export const DLLS_OFF = "mscoree,mshtml,winemenubuilder.exe=d";
const WINE_ENV = {
  PATH: process.env.PATH,
  HOME: prefix,
  LC_ALL: "C.UTF-8",
  WINEPREFIX: prefix,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: DLLS_OFF,
};

export function windowsPath(path: string) {
  return `Z:${path.replaceAll("/", "\\")}`;
}

/** Ends the programs of this Windows, and of no other. */
export function shutDown() {
  for (const flag of ["--kill", "--wait"]) spawnSync("wineserver", [flag], { env: WINE_ENV });
}

export function setUpWindows() {
  afterFile(shutDown);
  execFileSync("wine", ["winecfg", "-v", "win10"], { env: WINE_ENV, stdio: "ignore" });
  // Windows' Node cannot use the pipes that Wine hands on from Linux, so cmd gives it files.
  const command = String.raw`@"%FOLDER%\node.exe" "%FOLDER%\node_modules\qmtrack\bin\qmtrack.js" %* <nul >"%OUT%" 2>"%ERR%"`;
  writeFileSync(join(DRIVE_C, "qmtrack.cmd"), `${command}\r\n@exit %ERRORLEVEL%\r\n`);
}

/** Starts the installed command with Windows' Node. */
export function startQmtrack(args: string[], env: Record<string, string> = {}) {
  const output = tempFolder();
  const [out, err] = [join(output, "out"), join(output, "err")];
  const paths = { FOLDER: windowsPath(FOLDER), OUT: windowsPath(out), ERR: windowsPath(err) };
  const child = spawn("wine", ["cmd", "/c", "C:\\qmtrack.cmd", ...args], {
    cwd: FOLDER,
    env: { ...WINE_ENV, ...paths, ...env },
    stdio: "ignore",
  });
  const read = (file: string) => (existsSync(file) ? readFileSync(file, "utf8") : "");
  const printed = () => ({ stdout: read(out), stderr: read(err) });
  return { printed, ended: once(child, "exit").then(([status]) => ({ status, ...printed() })) };
}

export function runQmtrack(args: string[], env?: Record<string, string>) {
  return startQmtrack(args, env).ended;
}
