import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findTool(name: string) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}

export function hasTool(name: string) {
  return findTool(name) !== undefined;
}

export const hasCavern = hasTool("cavern") && hasTool("dump3d");
export const hasTherion = hasTool("therion");
