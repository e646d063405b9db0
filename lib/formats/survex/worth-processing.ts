import { type FileTree, subtrees } from "./load";
import { hasAnchor, hasLegs } from "./parsed";
import { sideTrees } from "./side-trees";

/** Beyond the main file, only this many without QMs are processed: they merely add to the map. */
const MOST_WITHOUT_QMS = 5;

type Worth = "needed" | "only-for-the-map" | "nothing";

/** What a top-level file adds to the files that are `covered` by those before it. */
function worthOf(top: FileTree, covered: ReadonlySet<string>, isSideTree: boolean): Worth {
  const all = [...subtrees(top)];
  const wouldBeMain = covered.size === 0;
  if (wouldBeMain) {
    const hasQmsAtFixedPoints = hasAnchor(top.parsed) && top.parsed.qms.length > 0;
    const holdsData = top.children.length > 0 || hasLegs(top.parsed) || hasQmsAtFixedPoints;
    return holdsData ? "needed" : "nothing";
  }

  const fresh = all.filter(({ file }) => !covered.has(file));
  const addsPassage = fresh.some(({ parsed }) => parsed.parts.some(({ legs }) => legs === "underground"));
  if (!addsPassage) return "nothing";

  const addsQms = fresh.some(({ parsed }) => parsed.qms.length > 0);
  if (isSideTree) {
    const isAnchored = all.some(({ parsed }) => hasAnchor(parsed));
    return addsQms && isAnchored ? "needed" : "nothing";
  }
  if (addsQms) return "needed";
  const sharesNoFile = fresh.length === all.length;
  return sharesNoFile ? "only-for-the-map" : "nothing";
}

/** Leaves out other views of the same data, and strays that nothing fixes, whose positions would be false. */
export function worthProcessing(tops: FileTree[]): FileTree[] {
  const sides = sideTrees(tops);
  const covered = new Set<string>();
  const chosen: FileTree[] = [];
  let withoutQms = 0;
  for (const top of tops) {
    const worth = worthOf(top, covered, sides.has(top));
    if (worth === "nothing") continue;
    if (worth === "only-for-the-map") {
      if (withoutQms >= MOST_WITHOUT_QMS) continue;
      withoutQms++;
    }
    chosen.push(top);
    for (const { file } of subtrees(top)) covered.add(file);
  }
  return chosen;
}
