import type { Reading } from "../../analysis/repository/reading";
import { UserError } from "../../base/problems/user-error";
import type { Contents } from "../../store/queries/contents";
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

/** The share of surveys and QMs in common above which two folders are taken for one repository. */
export const SAME_REPOSITORY = 0.5;

/** Without cave ids or paths, which may follow the folder's name. */
function marksOf({ surveys, qms }: Pick<Contents, "surveys" | "qms">): Set<string> {
  return new Set([
    ...surveys.map(({ name, date, stations }) => JSON.stringify([name, date, stations.length])),
    ...qms.map(({ name, description }) => JSON.stringify([name, description])),
  ]);
}

/** From 0 to 1: how many surveys and QMs a database and a reading share, of those that the larger has. */
export function shareInCommon(contents: Contents, reading: Reading): number {
  const [stored, read] = [marksOf(contents), marksOf(reading)];
  const shared = [...stored].filter((mark) => read.has(mark)).length;
  return shared / Math.max(stored.size, read.size, 1);
}
