import type { Bench, Row } from "../measurement";
import { cavernTimer, compare, timeQmtrack } from "../timing";

export async function measureList(bench: Bench): Promise<Row[]> {
  const ratio = await compare(bench.runs, () => timeQmtrack(["list", bench.tree]), cavernTimer(bench));
  return [{ work: "list, against cavern", aim: 0.5, ...ratio }];
}
