import { anchorGiver } from "../../model/qm/anchors";
import type { Qm } from "../../model/qm/qm";
import type { Description } from "./read";
import type { Candidate } from "./scan";

/** A place where a description names a QM. */
export interface Mention<Lead extends Qm = Qm> {
  file: string;
  line: number;
  /** As in the anchors of `qm.html`. */
  name: string;
  /** Where a browser can jump to in the description, or empty. */
  anchor: string;
  /** The plain text around it. */
  passage: string;
  /** More than one where a name such as `C2012-204-XX` stands several times. */
  qms: Lead[];
}

type Named<Lead extends Qm> = Pick<Mention<Lead>, "name" | "qms">;

const CONTEXT = 200;
/** An empty anchor, a bracket and then the link are one place. */
const SAME_PLACE = 2;
/** A name that so many QMs share names none of them, and each mention would list them all. */
const MOST_OF_A_NAME = 500;

function indexByName<Lead extends Qm>(qms: readonly Lead[]): Map<string, Named<Lead>> {
  const index = new Map<string, Named<Lead>>();
  for (const qm of qms) {
    const name = anchorGiver()(qm);
    const named = index.get(name.toLowerCase()) ?? { name, qms: [] };
    named.qms.push(qm);
    index.set(name.toLowerCase(), named);
  }
  return index;
}

/** A description's own anchor has `q` in front, and prose may run the grade on: `C2000-204-44B`. */
function spellings(name: string): string[] {
  const ungraded = /\.QM/i.test(name) ? name : name.replace(/(?<=\d)[A-EXV]$/, "");
  return [name, name.replace(/^q/, ""), ungraded].map((spelling) => spelling.toLowerCase());
}

function passageOf({ block: { text }, offset }: Candidate): string {
  const [from, to] = [Math.max(0, offset - CONTEXT), offset + CONTEXT];
  const words = text.slice(from, to).split(" ");
  if (from > 0 && words.length > 1) words[0] = "…";
  if (to < text.length && words.length > 1) words[words.length - 1] = "…";
  // A cut may fall inside a surrogate pair, whose half PostgreSQL refuses.
  return words
    .join(" ")
    .replace(/\p{Cs}/gu, "")
    .trim();
}

/** Each place where the pages name one of these QMs. A link counts once, however often it repeats the name. */
export function findMentions<Lead extends Qm>(
  pages: readonly Description[],
  qms: readonly Lead[],
): Mention<Lead>[] {
  const index = indexByName(qms);
  const mentions: Mention<Lead>[] = [];
  for (const { file, candidates } of pages) {
    const latest = new Map<Named<Lead>, Candidate>();
    for (const candidate of candidates) {
      const named = spellings(candidate.name)
        .map((name) => index.get(name))
        .find(Boolean);
      if (!named || named.qms.length > MOST_OF_A_NAME) continue;
      const { line, anchor, block, offset } = candidate;
      const last = latest.get(named);
      if (last && (last.line === line || (last.block === block && offset - last.offset <= SAME_PLACE)))
        continue;
      latest.set(named, candidate);
      mentions.push({ ...named, file, line, anchor, passage: passageOf(candidate) });
    }
  }
  return mentions;
}

/** While one QM of that name is open, the description may mean that one. */
export function isStale({ qms }: Mention): boolean {
  return qms.every(({ status }) => status === "completed");
}
