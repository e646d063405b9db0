import type { SourceQm } from "../../model/qm/qm";

/** A QM, and whether it stands in a remark on a line of data. */
export interface Written {
  qm: SourceQm;
  /** The stations of that line, in full. */
  leg?: string[];
}

/**
 * Whether a remark with no station only points to `other`, which has its survey and number. One with a grade and words
 * of its own at another place is another lead. Two legs are held to more than a leg and a QM line, whose words are
 * seldom the same, since a number may be typed twice in the cave.
 */
export function cites({ qm, leg = [] }: Written, other: Written): boolean {
  const words = qm.description.toLowerCase();
  const saysNothingNew = words === "" || words === other.qm.description.toLowerCase();
  const isAtIt = leg.includes(other.qm.nearestStation);
  if (qm.grade === "") return true;
  return other.leg ? isAtIt && saysNothingNew && qm.grade === other.qm.grade : isAtIt || saysNothingNew;
}
