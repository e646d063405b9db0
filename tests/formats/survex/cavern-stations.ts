import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { tempFolder } from "../../support/repository";

export function cavernStations(top: string) {
  const output = join(tempFolder(), "out.3d");
  execFileSync("cavern", ["-q", "-o", output, top], { stdio: "ignore" });
  const dump = execFileSync("dump3d", [output], { maxBuffer: 2 ** 28 }).toString();
  return Array.from(dump.matchAll(/^NODE [^[]*\[(.+)\]/gm), (match) => match[1]).sort();
}
