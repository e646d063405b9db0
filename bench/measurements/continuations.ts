import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Bench, type Row, Skipped } from "../measurement";
import { compare, timeProcess, timeQmtrack } from "../timing";

export async function measureContinuations({ therionFile, runs, tempFolder }: Bench): Promise<Row[]> {
  if (!existsSync(therionFile)) throw new Skipped(`${therionFile} does not exist`);
  const folder = tempFolder();
  const quoted = (path: string): string => `"${path.replaceAll('"', '""')}"`;
  const config = join(folder, "thconfig");
  const list = quoted(join(folder, "list.txt"));
  writeFileSync(config, `source ${quoted(therionFile)}\nexport continuation-list -filter off -o ${list}\n`);
  const ratio = await compare(
    runs,
    () => timeQmtrack(["continuations", therionFile, "--filter", "off"]),
    () => timeProcess("therion", [config], {}, folder),
  );
  return [{ work: "continuations, against therion", aim: 0.25, ...ratio }];
}
