import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import type { Tool } from "../../formats/interface/processing";

/** Homebrew's on Apple's processors and on Intel's, and MacPorts'. A program that no shell started has none on its PATH. */
const MAC_PACKAGE_FOLDERS = ["/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Windows' `set` keeps the quotes that people put around a path with spaces. */
function unquoted(path: string): string {
  return path.trim().replace(/^"(.*)"$/, "$1");
}

/** Where the tool's installers put it. They leave the PATH alone. */
function installFolders({ product, macApp }: Tool): string[] {
  if (process.platform === "win32") {
    const { ProgramW6432, ProgramFiles, "ProgramFiles(x86)": programFiles32, LOCALAPPDATA } = process.env;
    const forOneUser = LOCALAPPDATA && join(LOCALAPPDATA, "Programs");
    return [ProgramW6432, ProgramFiles, programFiles32, forOneUser].flatMap((folder) =>
      folder ? [join(folder, product)] : [],
    );
  }
  if (process.platform !== "darwin") return [];
  const inApplications = macApp ? [product, join(macApp, "Contents", "MacOS")] : [product];
  return [
    ...MAC_PACKAGE_FOLDERS,
    ...["/", homedir()].flatMap((top) => inApplications.map((folder) => join(top, "Applications", folder))),
  ];
}

function pathFolders(): string[] {
  // A relative entry could find a program in the survey repository.
  return (process.env.PATH ?? "").split(delimiter).map(unquoted).filter(isAbsolute);
}

/** A setting may give the program's path, its folder, or a name on the PATH. */
function candidates(tool: Tool): string[] {
  const given = unquoted(process.env[tool.setting] ?? "");
  if (/[/\\]/.test(given)) return [resolve(given), resolve(given, tool.name)];
  return [...pathFolders(), ...installFolders(tool)].map((folder) => join(folder, given || tool.name));
}

/** The absolute path of a tool, if it is installed. Where its setting is given, no other copy stands in. */
export function findProcessor(tool: Tool): string | undefined {
  return candidates(tool)
    .flatMap((path) => (process.platform === "win32" ? [`${path}.exe`, path] : [path]))
    .find(isProgram);
}

/** Whether the tool's setting is given, and points at no program. */
export function isMisdirected(tool: Tool): boolean {
  return Boolean(process.env[tool.setting]) && !findProcessor(tool);
}
