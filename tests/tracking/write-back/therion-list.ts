import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../../support/repository";

/** The rows of the real Therion's continuation list, as `text|survey|station`. It throws if Therion fails. */
export function therionList(top) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "thconfig"), `source "${top}"\nexport continuation-list -filter off -o list.txt\n`);
  execFileSync("therion", { cwd, stdio: "pipe" });
  const rows = readFileSync(join(cwd, "list.txt"), "utf8").split("\n").slice(1).filter(Boolean);
  return rows
    .map((row) => row.split("\t"))
    .map(([text, , survey, station]) => [text, survey, station].join("|"));
}
