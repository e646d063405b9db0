import { obstacleTo } from "../../formats/registry";
import { correctionsOf } from "../../model/history/corrections";
import { publicEvent } from "../../model/history/logged-event";
import type { QmSource } from "../../model/history/qm-source";
import { withVerdict } from "../../model/history/standing";
import { verdictOf } from "../../model/history/verdict";
import type { QmWithHistory } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import type { Prisma } from "../generated/client";
import { historiesOf } from "./events";
import { QM_COLUMNS, qmOf } from "./qm-rows";
import { loadSources } from "./sources";

/** The QMs that pass a test, in the order of the files, each with what lies behind how it stands. */
export async function qmsWithHistory(
  tx: Tx,
  where: Prisma.QmWhereInput,
): Promise<(QmWithHistory & { source: QmSource })[]> {
  const rows = await tx.qm.findMany({
    select: QM_COLUMNS,
    where,
    orderBy: [{ file: "asc" }, { line: "asc" }, { nameKey: "asc" }],
  });
  const ids = rows.map(({ id }) => id);
  const sources = new Map((await loadSources(tx, ids)).map((source) => [source.id, source]));
  const histories = await historiesOf(tx, ids);
  return rows.flatMap((row) => {
    const source = sources.get(row.id);
    if (!source) return [];
    const history = histories.get(row.id) ?? [];
    const { decision, sides } = verdictOf(source.lead, history);
    const { standing, unwritten, disputes } = correctionsOf(source.lead, history);
    return {
      ...qmOf(row),
      source,
      events: history.map(publicEvent),
      decision: decision && publicEvent(decision),
      isDecisionPending: decision !== null && withVerdict(source.lead, history, obstacleTo).pending !== null,
      sides,
      edits: standing,
      unwrittenEdits: unwritten,
      disputes,
    };
  });
}
