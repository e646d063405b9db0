import { existsSync } from "node:fs";
import { basename } from "node:path";
import { type Bench, type Row, Skipped } from "../measurement";
import { survexFiles } from "../tenfold";
import { compare, QMTRACK, timeProcess } from "../timing";

/** It has no QM, and svx2qm.py crashes on it. */
const LEFT_OUT = "forever.svx";

export async function measureSvx2qm(bench: Bench): Promise<Row[]> {
  const { script, python } = bench.svx2qm;
  if (!script) throw new Skipped("name svx2qm.py with --svx2qm");
  if (!existsSync(script)) throw new Skipped(`${script} does not exist`);
  const row = async (work: string, aim: number, tree: string): Promise<Row> => {
    const args = ["--format", "csv", ...survexFiles(tree).filter((file) => basename(file) !== LEFT_OUT)];
    const ratio = await compare(
      bench.runs,
      () => timeProcess(process.execPath, [QMTRACK, "svx2qm", ...args], {}, tree),
      () => timeProcess(python, [script, ...args], {}, tree),
    );
    return { work, aim, ...ratio };
  };
  return [
    await row("svx2qm, against svx2qm.py", 0.8, bench.tree),
    await row("svx2qm at 10×, against svx2qm.py", 0.35, bench.tenfold().tree),
  ];
}
