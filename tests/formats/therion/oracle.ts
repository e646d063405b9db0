import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../../support/repository";

/** What Therion exports for a `.th` or a thconfig. It runs in a folder of its own, where it leaves its log. */
export function therionExport(top: string, command: string, output: string) {
  const folder = tempFolder();
  const config = `${top.endsWith(".th") ? "source" : "input"} "${top}"\nexport ${command} -o ${output}\n`;
  writeFileSync(join(folder, "thconfig"), config);
  execFileSync("therion", { cwd: folder, stdio: "ignore", env: { ...process.env, LANG: "en_GB.UTF-8" } });
  return join(folder, output);
}

export function therionList(top: string, options = "-filter off") {
  return readFileSync(therionExport(top, `continuation-list ${options}`, "list.txt"), "utf8");
}

/** Headings first, then the rows in an order that does not depend on who made the list. */
export function sortedRows(list: string) {
  const [headings, ...rows] = list.replace(/\r?\n$/, "").split(/\r?\n/);
  return [headings, ...rows.sort()];
}
