import { leadKindOf } from "../../formats/registry";
import type { QmSource } from "../../model/history/qm-source";
import type { SourceQm } from "../../model/qm/qm";

/** Equal for two versions of one line. A name that is made up for a station or a point differs between them. */
function slotOf(lead: SourceQm): string {
  const { file, survey, nearestStation, name, drawn } = lead;
  const { recognisedBy } = leadKindOf(lead);
  const hasOwnName = recognisedBy !== "station" && recognisedBy !== "drawing";
  return JSON.stringify([file, survey, nearestStation, hasOwnName && name, drawn?.scrap, drawn?.x, drawn?.y]);
}

/**
 * Someone who resolves a conflict by hand may save both versions of a line, which are then two leads, and delete one
 * later. Gives each QM whose other version has gone with a receipt, and had another status.
 */
export function survivorsOf(
  changes: readonly { lead: SourceQm; removed: boolean; known?: QmSource }[],
  qms: readonly SourceQm[],
): Map<SourceQm, QmSource> {
  const gone = changes.flatMap(({ known, removed }) => (removed && known && !known.removed ? known : []));
  const decided = new Map(gone.filter(({ lead }) => lead.receipts).map((each) => [slotOf(each.lead), each]));
  if (decided.size === 0) return new Map();
  // One that has only now come to this place, as by renumbering, never stood beside the other.
  const newcomers = new Set(
    changes
      .filter(({ lead, known }) => !known || known.removed || slotOf(known.lead) !== slotOf(lead))
      .map(({ lead }) => lead),
  );
  const survivors = new Map<SourceQm, QmSource>();
  for (const qm of qms) {
    const other = decided.get(slotOf(qm));
    if (other && other.lead.status !== qm.status && !newcomers.has(qm)) survivors.set(qm, other);
  }
  return survivors;
}
