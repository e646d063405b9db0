import { likelyHeirs } from "../../model/likeness/heirs";
import { traitsOf } from "../../model/likeness/traits";
import type { TrackedQm } from "../../model/qm/tracked";
import type { Tx } from "../database/client";
import { ascendingBy } from "./qm-query";
import { QM_COLUMNS, qmOf } from "./qm-rows";

const RECOGNISABLE = {
  id: true,
  cave: true,
  survey: true,
  name: true,
  grade: true,
  date: true,
  nearestStation: true,
  stationKnown: true,
  description: true,
  file: true,
  attention: true,
} as const;

/** For each stranded lead, those that it may have become: in its cave, or anywhere with its very words. */
export async function heirsOf(tx: Tx, stranded: readonly TrackedQm[]): Promise<Map<string, TrackedQm[]>> {
  if (stranded.length === 0) return new Map();
  const rows = await tx.qm.findMany({
    select: RECOGNISABLE,
    where: {
      status: { not: "removed" },
      OR: [
        { cave: { in: stranded.map(({ cave }) => cave) } },
        { description: { in: stranded.map(({ description }) => description).filter(Boolean) } },
      ],
    },
    orderBy: ascendingBy("survey", "name"),
  });
  const candidates = rows
    .filter(({ attention }) => attention !== "stranded")
    .map((row) => ({ ...traitsOf(row, false), id: row.id }));

  const heirs = new Map<string, TrackedQm[]>();
  for (const gone of stranded) {
    const near = candidates.filter(
      ({ lead }) =>
        lead.cave === gone.cave || (lead.description !== "" && lead.description === gone.description),
    );
    const ids = likelyHeirs(traitsOf({ ...gone, status: undefined }, true), near).map(({ id }) => id);
    const found = await tx.qm.findMany({ select: QM_COLUMNS, where: { id: { in: ids } } });
    heirs.set(
      gone.id,
      found.map(qmOf).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)),
    );
  }
  return heirs;
}
