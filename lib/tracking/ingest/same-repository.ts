import type { Reading } from "../../analysis/repository/reading";
import { UserError } from "../../base/problems/user-error";
import type { Changes } from "./reconcile";

/** The database holds another repository's QMs. */
export class ForeignRepositoryError extends UserError {
  override name = "ForeignRepositoryError";
}

/** A repository may be moved or cloned again, so another folder is another repository only if its QMs are others too. */
export function checkSameRepository(
  ingestedBefore: string | null,
  { root, qms }: Reading,
  { added, removed }: Changes,
): void {
  const kept = qms.length - added;
  if (ingestedBefore === null || ingestedBefore === root || removed === 0) return;
  if (kept > 0 && kept >= Math.min(added, removed)) return;
  throw new ForeignRepositoryError(
    `this database belongs to another repository, ${ingestedBefore}, whose QMs are not those of ${root}. Choose another --data or DATABASE_URL.`,
  );
}
