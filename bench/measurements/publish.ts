import type { Bench, Row } from "../measurement";
import { cavernTimer, compare, timeQmtrack } from "../timing";

export async function measurePublish(bench: Bench): Promise<Row[]> {
  const publish = (): Promise<number> => timeQmtrack(["publish", bench.tree, bench.tempFolder()]);
  const ratio = await compare(bench.runs, publish, cavernTimer(bench));
  return [{ work: "publish, against cavern", aim: 4, ...ratio }];
}
