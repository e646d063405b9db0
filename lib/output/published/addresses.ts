import { createHash } from "node:crypto";
import { fold } from "../../base/text/fold";
import { anchorGiver } from "../../model/qm/anchors";
import { isUnwritten, type Qm } from "../../model/qm/qm";

const LONGEST_NAME = 60;
const PLAIN_NAME = /^[a-z\d]+(?:[-_][a-z\d]+)*$/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** From a cave's page to the top of the site. */
export const UP = "../../";

function digest(text: string, length: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}

/**
 * A cave's folder, which follows from its id alone and so does not move when another cave is added.
 * An id that some disk would refuse, or take for another, is simplified and given its digest.
 */
export function caveFolder(id: string): string {
  const isSafe = PLAIN_NAME.test(id) && !WINDOWS_DEVICE.test(id) && id.length <= LONGEST_NAME;
  if (isSafe) return `caves/${id}/`;
  const words = fold(id)
    .slice(0, LONGEST_NAME)
    .match(/[a-z\d]+/g) ?? ["cave"];
  return `caves/${words.join("-")}--${digest(id, 10)}/`;
}

/** From a disk, a link to a folder shows its files and not its page. */
export function cavePageFile(id: string): string {
  return `${caveFolder(id)}index.html`;
}

/** Named by what it shows, so that the leads of one station share a file and no cache holds an old one. */
export function pictureFile(svg: string): string {
  return `pictures/${digest(svg, 16)}.svg`;
}

/** Added leads come last, so that none takes the anchor of a lead in the files. */
function asInFiles(a: Qm, b: Qm): number {
  const byFile = Number(a.file > b.file) - Number(a.file < b.file);
  return Number(isUnwritten(a)) - Number(isUnwritten(b)) || byFile || a.line - b.line;
}

/** The anchor of each QM on its cave's page. The prefix keeps it apart from the ids of the page's own parts. */
export function anchorsOf<Lead extends Qm>(qms: readonly Lead[]): Map<Lead, string> {
  const givers = new Map<string, (qm: Qm) => string>();
  return new Map(
    qms.toSorted(asInFiles).map((qm) => {
      const give = givers.get(qm.cave) ?? anchorGiver();
      givers.set(qm.cave, give);
      return [qm, `qm-${give(qm).replace(/[\p{Surrogate}\p{Cc}]/gu, "_")}`];
    }),
  );
}
