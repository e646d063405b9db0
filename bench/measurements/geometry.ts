import type { Bench, Row } from "../measurement";
import { cavernTimer, compare, timeQmtrack } from "../timing";

export async function measureGeometry(bench: Bench): Promise<Row[]> {
  const ingest = async (...flags: string[]): Promise<number> =>
    timeQmtrack(["ingest", bench.tree, ...flags], { DATABASE_URL: await bench.emptyDatabase() });
  const added = async (): Promise<number> => (await ingest()) - (await ingest("--no-geometry"));
  const ratio = await compare(bench.runs, added, cavernTimer(bench));
  return [{ work: "geometry added to an ingest, against cavern", aim: 1.5, ...ratio }];
}
