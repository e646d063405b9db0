import type { Bench, Row } from "../measurement";
import { cavernTimer, compare, timeQmtrack } from "../timing";

export async function measureFirstIngest(bench: Bench): Promise<Row[]> {
  const ratio = await compare(
    bench.runs,
    async () =>
      timeQmtrack(["ingest", bench.tree, "--no-geometry"], { DATABASE_URL: await bench.emptyDatabase() }),
    cavernTimer(bench),
  );
  return [{ work: "first ingest, against cavern", aim: 1.3, ...ratio }];
}
